/** What can be wrong with a profile: the schema's findings in plain words, and facts that disagree. */
import type { BaseIssue } from "valibot";
import { characterCodeOf, codePoints, spellingsOf, stated } from "./description.ts";
import type { Description } from "./schema.ts";

export type KeyPath = readonly (string | number)[];

export interface Fault {
  readonly path: KeyPath;
  /** The rest of a sentence that begins with the key. */
  readonly complaint: string;
}

const isMapping = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Gives a sentence that suggests one of the candidates, or nothing. */
export type Suggest = (word: string, candidates: readonly string[]) => string;

export function schemaFaults(
  issues: readonly BaseIssue<unknown>[],
  suggest: Suggest,
  above: KeyPath = [],
): Fault[] {
  return issues.flatMap((issue) => {
    const steps = issue.path ?? [];
    const path = [...above, ...steps.map(({ key }) => (typeof key === "number" ? key : String(key)))];
    if (issue.issues) {
      // Of a union's alternatives, only the one with the shape that was written has anything useful to say.
      const written = issue.issues.filter(
        (inner) => inner.path?.[0]?.type === (isMapping(issue.input) ? "object" : "array"),
      );
      return schemaFaults(written.length > 0 ? written : issue.issues.slice(0, 1), suggest, path);
    }
    const last = steps.at(-1);
    if (last?.type !== "object" || last.origin !== "key") return [{ path, complaint: issue.message }];
    if (!isMapping(last.input)) return [{ path: path.slice(0, -1), complaint: issue.message }];
    if (issue.expected !== "never") return [{ path, complaint: "is missing" }];
    const known = issue.message.replace(/^.* keys /, "");
    const advice = suggest(last.key, known.split(", ")) || ` The keys here are ${known}.`;
    return [{ path, complaint: `is not a key of a profile.${advice}` }];
  });
}

/** What the compiler, the editor and the signs cannot do without. */
const NEEDED = ' ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-."(){}+*,/$';

export function* disagreements(description: Description): Generator<Fault> {
  const inCode = [...codeFaults(description.code)];
  yield* inCode;
  if (inCode.length === 0) yield* labelFaults(description);
  yield* nameFaults(description.names);
  const spellings = spellingsOf(description.quirks["figurative-spelling"]);
  for (const [refused, demanded] of spellings) {
    if (!spellings.has(demanded)) continue;
    const path = ["quirks", "figurative-spelling", refused];
    yield { path, complaint: `demands ${demanded}, which is itself refused` };
  }
}

function* codeFaults(code: Description["code"]): Generator<Fault> {
  const byCode = new Map<number, string>();
  const graphics = new Set<string>();
  if (code.utf8 && code.bits !== 8) yield { path: ["code", "utf8"], complaint: "needs a code of 8 bits" };
  for (const { graphic, code: value, place } of codePoints(code.graphics)) {
    const complaint =
      (value >= 1 << code.bits && `runs past the last code of ${code.bits} bits at "${graphic}"`) ||
      (byCode.has(value) && `gives code ${value} to both "${byCode.get(value)}" and "${graphic}"`) ||
      (graphics.has(graphic) && `has "${graphic}" for the second time`) ||
      (code.utf8 && (value > 127 || graphic.codePointAt(0) !== value) && "must be ASCII when utf8 is true");
    if (complaint) return yield { path: ["code", "graphics", place], complaint };
    byCode.set(value, graphic);
    graphics.add(graphic);
  }
  const missing = [...NEEDED].filter((graphic) => !graphics.has(graphic)).map((graphic) => `"${graphic}"`);
  if (missing.length > 0) {
    const complaint = `lacks ${missing.join(" ")}. Every code needs COBOL's characters, and { } for signed zeros`;
    yield { path: ["code", "graphics"], complaint };
  }
  for (const [alias, graphic] of Object.entries(code.aliases ?? {})) {
    const path = ["code", "aliases", alias];
    if (!graphics.has(graphic)) yield { path, complaint: `reads as "${graphic}", which is not a graphic` };
    if (graphics.has(alias) || [...alias].length > 1) {
      yield { path, complaint: "must be one character that is not among the graphics" };
    }
  }
}

function* labelFaults({ labels, code }: Description): Generator<Fault> {
  const characters = characterCodeOf(code);
  const kinds = ["volume", "header", "end-of-file", "end-of-reel"] as const;
  for (const [place, kind] of kinds.entries()) {
    const text = labels[kind] ?? "";
    const lacking = characters.lacks(text) ?? (code.utf8 ? text.match(/[^ -~]/u)?.[0] : undefined);
    const path = ["labels", kind];
    if (lacking) yield { path, complaint: `has "${lacking}", which is not one character of the code` };
    const twin = kinds.slice(0, place).find((other) => {
      const earlier = labels[other];
      return earlier !== undefined && (earlier.startsWith(text) || text.startsWith(earlier));
    });
    if (twin) yield { path, complaint: `cannot be told from labels.${twin}` };
  }
  const trailer = Math.max(labels["end-of-file"].length, labels["end-of-reel"].length);
  yield* columnFaults(labels, labels.header.length, [
    "identification",
    "reel-number",
    "date",
    "record-length",
  ]);
  yield* columnFaults(labels, trailer, ["block-count"]);
  if (labels.date[1] - labels.date[0] < 4) {
    yield { path: ["labels", "date"], complaint: "needs five columns, for yyddd" };
  }
}

type LabelField = "identification" | "reel-number" | "date" | "record-length" | "block-count";

function* columnFaults(labels: Description["labels"], taken: number, fields: LabelField[]): Generator<Fault> {
  const placed: { field: LabelField; first: number; last: number }[] = [];
  for (const field of fields) {
    const columns = labels[field];
    if (!columns) continue;
    const [first, last] = columns;
    const path = ["labels", field];
    if (first > last || first <= taken || last > labels.length) {
      yield { path, complaint: `must be a first and last column from ${taken + 1} to ${labels.length}` };
    }
    const other = placed.find((it) => it.first <= last && first <= it.last);
    if (other) yield { path, complaint: `overlaps labels.${other.field}` };
    placed.push({ field, first, last });
  }
}

function* nameFaults(names: Description["names"]): Generator<Fault> {
  const seen = new Set<string>();
  for (const unit of ["reader", "printer", "punch", "tapes"] as const) {
    for (const name of stated<(string | string[])[]>(names[unit]).flat()) {
      const bare = name.replaceAll("'", "");
      if (seen.has(bare)) yield { path: ["names", unit], complaint: `has ${name}, which is already in use` };
      seen.add(bare);
    }
  }
}
