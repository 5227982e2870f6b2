/** Random statements on indexed and relative files, against a model that is only a list. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import test from "tape";
import type { FileDescription } from "../../../emulator/object/program.ts";
import { EQUAL, HIGH } from "../../../emulator/order-code/orders.ts";
import { described, discWith, key, open } from "./rig.ts";

/** The prime key, an alternate that is unique, and one with duplicates. */
const KEYS = [key(0, 2), key(2, 2), key(4, 2, true)];
const INDEXED = described(9, { organization: "indexed", access: "dynamic", variable: true, keys: KEYS });
const RELATIVE = described(9, { organization: "relative", access: "dynamic", variable: true });

const VERBS = ["write", "rewrite", "delete", "fetch", "start", "next", "reopen"] as const;

interface Statement {
  readonly verb: (typeof VERBS)[number];
  readonly record: string;
  /** The number of an indexed file's key, or a relative key's value. */
  readonly k: number;
  readonly relation: number;
  /** How much of the key START compares. */
  readonly length: number;
}

/** A status, with the record where one was read. */
type Answer = number | readonly [number, string];
type Obeys = Record<Statement["verb"], (statement: Statement) => Answer | undefined>;

const value = (record: string, k: number) => record.slice(2 * k, 2 * k + 2);
const relationOf = <T>(found: T, sought: T) => (found === sought ? EQUAL : found > sought ? HIGH : 0);

interface Row {
  readonly record: string;
  /** When it got its value of the key with duplicates. */
  readonly arrival: number;
}

/** Sorts as the rows do in the order of a key. */
const placeOf = ({ record, arrival }: Row, k: number) =>
  value(record, k) + (KEYS[k]?.duplicates ? `${arrival}`.padStart(4, "0") : "");

function indexedModel(): Obeys {
  const START = { k: 0, from: "", inclusive: true };
  let rows: Row[] = [];
  let [clock, position] = [0, START];
  const sorted = (k: number) => rows.toSorted((a, b) => (placeOf(a, k) < placeOf(b, k) ? -1 : 1));
  const holder = (record: string, k: number) =>
    sorted(k).find((row) => value(row.record, k) === value(record, k));

  function store(record: string, old?: Row): Answer {
    const keeps = (k: number) => old && value(old.record, k) === value(record, k);
    const clashes = (k: number) => holder(record, k) && !keeps(k);
    if (clashes(0) || clashes(1)) return 22;
    const status = clashes(2) ? 2 : 0;
    rows = [
      ...rows.filter((row) => row !== old),
      { record, arrival: old && keeps(2) ? old.arrival : clock++ },
    ];
    return status;
  }

  function deliver(row: Row | undefined, k: number, otherwise: number): Answer {
    if (!row) return otherwise;
    position = { k, from: placeOf(row, k), inclusive: false };
    const next = sorted(k).find((other) => placeOf(other, k) > position.from);
    return [next && value(next.record, k) === value(row.record, k) ? 2 : 0, row.record];
  }

  return {
    write: ({ record }) => store(record),
    rewrite: ({ record }) => (holder(record, 0) ? store(record, holder(record, 0)) : 23),
    fetch: ({ record, k }) => deliver(holder(record, k), k, 23),
    delete({ record }) {
      const old = holder(record, 0);
      rows = rows.filter((row) => row !== old);
      return old ? 0 : 23;
    },
    next() {
      const { k, from, inclusive } = position;
      const wanted = inclusive ? EQUAL | HIGH : HIGH;
      const row = sorted(k).find((each) => relationOf(placeOf(each, k), from) & wanted);
      return deliver(row, k, 10);
    },
    start({ record, k, relation, length }) {
      const part = (text: string) => value(text, k).slice(0, length);
      const row = sorted(k).find((each) => relationOf(part(each.record), part(record)) & relation);
      if (row) position = { k, from: placeOf(row, k), inclusive: true };
      return row ? 0 : 23;
    },
    reopen() {
      position = START;
      return 0;
    },
  };
}

const NUMBERS = [0, 1, 2, 3, 255, 256, 70_000, 2 ** 31 - 1, 2 ** 31, 2 ** 32 + 1];

function relativeModel(): Obeys {
  const slots = new Map<number, string>();
  let from = 1;
  const first = (relation: number, k: number) =>
    NUMBERS.find((n) => slots.has(n) && relationOf(n, k) & relation);

  function deliver(k: number | undefined, otherwise: number): Answer {
    if (k === undefined) return otherwise;
    from = k + 1;
    return [0, `${k}:${slots.get(k)}`];
  }

  function put({ k, record }: Statement): Answer {
    slots.set(k, record);
    return 0;
  }

  return {
    write: (it) => (it.k < 1 || it.k >= 2 ** 31 ? 24 : slots.has(it.k) ? 22 : put(it)),
    rewrite: (it) => (slots.has(it.k) ? put(it) : 23),
    delete: ({ k }) => (slots.delete(k) ? 0 : 23),
    fetch: ({ k }) => deliver(first(EQUAL, k), 23),
    next: () => deliver(first(EQUAL | HIGH, from), 10),
    start({ k, relation }) {
      const found = first(relation, k);
      from = found ?? from;
      return found ? 0 : 23;
    },
    reopen() {
      from = 1;
      return 0;
    },
  };
}

function real(description: FileDescription): Obeys {
  const disc = discWith();
  let file = open(disc, { ...description, optional: true }, "i-o");
  const number = () => (file.method.relativeKey === undefined ? "" : `${file.method.relativeKey}:`);
  const read = (status = 99): Answer => (status < 10 ? [status, number() + file.record()] : status);
  const aimed = (record: string) => {
    file.move(record);
    return file.method;
  };
  return {
    write: ({ record, k }) => file.write(record, k),
    rewrite: ({ record, k }) => file.rewrite(record, k),
    delete: ({ record, k }) => aimed(record).delete?.(k),
    fetch: ({ record, k }) => read(aimed(record).fetch?.(k)),
    next: () => read(file.method.read()),
    start: ({ record, k, relation, length }) => aimed(record).start?.(relation, k, length),
    reopen() {
      file.close();
      file = open(disc, description, "i-o");
      return file.status;
    },
  };
}

const letters = (alphabet: string, minLength: number, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });

/** Throws at the first answer that differs. Otherwise it gives the statuses that were met. */
function statusesMet(file: FileDescription, model: () => Obeys, keys: number[], numRuns: number): number[] {
  const statement: fc.Arbitrary<Statement> = fc.record({
    verb: fc.constantFrom(...VERBS, "write", "write", "rewrite", "next", "next"),
    record: fc
      .tuple(letters("ABCD", 2), letters("ABCDEF", 2), letters("AB", 2), letters("xyz", 0, 3))
      .map((parts) => parts.join("")),
    k: fc.constantFrom(...keys),
    relation: fc.constantFrom(EQUAL, HIGH, EQUAL | HIGH),
    length: fc.integer({ min: 1, max: 2 }),
  });
  const met = new Set<number>();
  const property = fc.property(fc.array(statement, { minLength: 20, maxLength: 120 }), (statements) => {
    const [expected, actual] = [model(), real(file)];
    for (const each of statements) {
      const answer = expected[each.verb](each);
      deepStrictEqual(actual[each.verb](each), answer);
      met.add(Number([answer].flat()[0]));
    }
  });
  fc.assert(property, { seed: 1985, numRuns });
  return [...met].sort((a, b) => a - b);
}

test("an indexed file answers as the model does", async (t) => {
  t.deepEqual(statusesMet(INDEXED, indexedModel, [0, 1, 2], 300), [0, 2, 10, 22, 23]);
});

test("a relative file answers as the model does", async (t) => {
  t.deepEqual(statusesMet(RELATIVE, relativeModel, NUMBERS, 150), [0, 10, 22, 23, 24]);
});
