/** Random statements on indexed and relative files, against a model that is only a list. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import test from "tape";
import { EQUAL, HIGH } from "../../../emulator/order-code/orders.ts";
import { described, discWith, key, open } from "./rig.ts";

/** The prime key, an alternate that is unique, and one with duplicates. */
const KEYS = [key(0, 2), key(2, 2), key(4, 2, true)];
const INDEXED = described(9, { organization: "indexed", access: "dynamic", variable: true, keys: KEYS });
const RELATIVE = described(9, { organization: "relative", access: "dynamic", variable: true });

const value = (record, k) => record.slice(2 * k, 2 * k + 2);

/** Each row has a record, and its place in the order of each key: the key's value, then the time of writing. */
class Model {
  rows = [];
  clock = 0;
  position = { k: 0, from: "", inclusive: true };

  sorted = (k) => this.rows.toSorted((a, b) => (a.places[k] < b.places[k] ? -1 : 1));
  holder = (record, k) => this.sorted(k).find((row) => value(row.record, k) === value(record, k));

  store(record, old) {
    const clashes = (k) => this.holder(record, k) && (!old || value(old.record, k) !== value(record, k));
    if (clashes(0) || clashes(1)) return 22;
    const status = clashes(2) ? 2 : 0;
    const kept = old && value(old.record, 2) === value(record, 2);
    const duplicate = kept ? old.places[2] : value(record, 2) + `${this.clock++}`.padStart(4, "0");
    const places = [value(record, 0), value(record, 1), duplicate];
    this.rows = [...this.rows.filter((row) => row !== old), { record, places }];
    return status;
  }

  deliver(row, k) {
    this.position = { k, from: row.places[k], inclusive: false };
    const next = this.sorted(k).find((other) => other.places[k] > row.places[k]);
    return [next && value(next.record, k) === value(row.record, k) ? 2 : 0, row.record];
  }

  write = ({ record }) => this.store(record);
  rewrite = ({ record }) => (this.holder(record, 0) ? this.store(record, this.holder(record, 0)) : 23);
  fetch = ({ record, k }) => (this.holder(record, k) ? this.deliver(this.holder(record, k), k) : [23]);

  delete({ record }) {
    const old = this.holder(record, 0);
    this.rows = this.rows.filter((row) => row !== old);
    return old ? 0 : 23;
  }

  next() {
    const { k, from, inclusive } = this.position;
    const row = this.sorted(k).find(({ places }) => (inclusive ? places[k] >= from : places[k] > from));
    return row ? this.deliver(row, k) : [10];
  }

  start({ record, k, relation, length }) {
    const part = (text) => value(text, k).slice(0, length);
    const state = (text) => (part(text) === part(record) ? EQUAL : part(text) > part(record) ? HIGH : 0);
    const row = this.sorted(k).find((each) => state(each.record) & relation);
    if (row) this.position = { k, from: row.places[k], inclusive: true };
    return row ? 0 : 23;
  }

  reopen() {
    this.position = { k: 0, from: "", inclusive: true };
    return 0;
  }
}

function real(description) {
  const disc = discWith();
  let file = open(disc, { ...description, optional: true }, "i-o");
  const read = (status) => (status < 10 ? [status, file.record()] : [status]);
  const aimed = (record) => file.move(record) && file.method;
  return {
    relativeKey: () => file.method.relativeKey,
    write: ({ record, number }) => file.write(record, number),
    rewrite: ({ record, number }) => file.rewrite(record, number),
    delete: ({ record, number }) => aimed(record).delete(number),
    fetch: ({ record, k, number }) => read(aimed(record).fetch(number ?? k)),
    next: () => read(file.method.read()),
    start: ({ record, k, number, relation, length }) => aimed(record).start(relation, number ?? k, length),
    reopen() {
      file.close();
      file = open(disc, description, "i-o");
      return file.status;
    },
  };
}

const letters = (alphabet, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });
const step = {
  verb: fc.constantFrom(
    ..."write write write rewrite rewrite delete fetch start next next next reopen".split(" "),
  ),
  record: fc
    .tuple(letters("ABCD", 2, 2), letters("ABCDEF", 2, 2), letters("AB", 2, 2), letters("xyz", 0, 3))
    .map((parts) => parts.join("")),
  relation: fc.constantFrom(EQUAL, HIGH, EQUAL | HIGH),
};
const steps = (more) => fc.array(fc.record({ ...step, ...more }), { minLength: 20, maxLength: 120 });

test("an indexed file answers as the model does", (t) => {
  const seen = new Set();
  const property = fc.property(
    steps({ k: fc.nat(2), length: fc.integer({ min: 1, max: 2 }) }),
    (statements) => {
      const [model, file] = [new Model(), real(INDEXED)];
      for (const statement of statements) {
        const expected = model[statement.verb](statement);
        deepStrictEqual(file[statement.verb](statement), expected);
        seen.add([expected].flat()[0]);
      }
    },
  );
  t.doesNotThrow(() => fc.assert(property, { seed: 1985, numRuns: 300 }));
  t.deepEqual([...seen].sort(), [0, 10, 2, 22, 23], "every status was met");
  t.end();
});

test("a relative file answers as the model does", (t) => {
  const NUMBERS = [0, 1, 2, 3, 255, 256, 70_000, 2 ** 31 - 1, 2 ** 31, 2 ** 32 + 1];
  const property = fc.property(steps({ number: fc.constantFrom(...NUMBERS) }), (statements) => {
    const [slots, file] = [new Map(), real(RELATIVE)];
    let from = 1;
    const first = (fits) => NUMBERS.find((n) => slots.has(n) && fits(n));
    const deliver = (n, otherwise) => {
      if (n === undefined) return [otherwise];
      from = n + 1;
      return [0, slots.get(n)];
    };
    const put = ({ number, record }) => slots.set(number, record) && 0;
    const model = {
      write: (it) => (it.number < 1 || it.number >= 2 ** 31 ? 24 : slots.has(it.number) ? 22 : put(it)),
      rewrite: (it) => (slots.has(it.number) ? put(it) : 23),
      delete: ({ number }) => (slots.delete(number) ? 0 : 23),
      fetch: ({ number }) => deliver(slots.has(number) ? number : undefined, 23),
      next: () =>
        deliver(
          first((n) => n >= from),
          10,
        ),
      start({ number, relation }) {
        const found = first((n) => relation & (n === number ? EQUAL : n > number ? HIGH : 0));
        from = found ?? from;
        return found ? 0 : 23;
      },
      reopen() {
        from = 1;
        return 0;
      },
    };
    for (const statement of statements) {
      const expected = model[statement.verb](statement);
      deepStrictEqual(file[statement.verb](statement), expected);
      if (statement.verb === "next" && expected[0] === 0) deepStrictEqual(file.relativeKey(), from - 1);
    }
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1974, numRuns: 150 }));
  t.end();
});
