/** Reads and writes a decimal number by table, a digit or two at a time. */
import { SAFE } from "../../order-code/whole.ts";
import { Long } from "../numbers/long.ts";
import type { Script } from "../script.ts";

/** One or two characters that stand for a digit or two, and perhaps the sign. */
interface Group {
  readonly characters: 1 | 2;
  readonly digits: 1 | 2;
  /** For what core holds: its value, with NEGATIVE added if it has a minus sign. -1 if it is anything odd. */
  readonly values: Int8Array;
  /** The reverse. */
  readonly codes: Uint16Array;
}

export interface Layout {
  /** Low-order first. */
  readonly groups: readonly Group[];
  /** The first group has one digit and the sign. */
  readonly signed: boolean;
}

export const NEGATIVE = 16;
/** The digits that one 32-bit integer is trusted with. */
const CHUNK_DIGITS = 9;

/** `codes` is indexed by value, and may have holes. */
export function group(characters: 1 | 2, digits: 1 | 2, codes: readonly number[]): Group {
  const values = new Int8Array(256 ** characters).fill(-1);
  codes.forEach((code, value) => {
    values[code] = value;
  });
  return { characters, digits, values, codes: Uint16Array.from(codes) };
}

/** The groups in runs of at most CHUNK_DIGITS digits, each with its offset in the field. */
function chunksOf({ groups }: Layout) {
  const chunks: { digits: number; parts: { group: Group; offset: number; weight: number }[] }[] = [];
  let offset = groups.reduce((length, { characters }) => length + characters, 0);
  for (const group of groups) {
    let chunk = chunks.at(-1);
    if (!chunk || chunk.digits + group.digits > CHUNK_DIGITS) {
      chunk = { digits: 0, parts: [] };
      chunks.push(chunk);
    }
    offset -= group.characters;
    chunk.parts.push({ group, offset, weight: 10 ** chunk.digits });
    chunk.digits += group.digits;
  }
  return chunks;
}

const access = ({ characters }: Group, offset: number) => `Uint${8 * characters}(address + ${offset}`;

export function readDecimal(
  script: Script,
  words: DataView,
  layout: Layout,
  long: boolean,
  general: object,
): void {
  const found: string[] = [];
  const chunks = chunksOf(layout).map(({ digits, parts }) => {
    const terms = parts.map(({ group, offset, weight }) => {
      const value = script.local(
        `${script.bind(group.values)}[${script.bind(words)}.get${access(group, offset)}, true)]`,
      );
      const digits = found.push(value) === 1 && layout.signed ? `(${value} & ${NEGATIVE - 1})` : value;
      return weight === 1 ? digits : `${digits} * ${weight}`;
    });
    return { radix: 10 ** digits, code: `(${terms.join(" + ")})` };
  });
  script.line(`if ((${found.join(" | ")}) < 0) return ${script.bind(general)}(address, into);`);
  const sign = layout.signed ? ` * (1 - (${found[0]} >> 4 << 1))` : "";
  const joined = (some: typeof chunks) =>
    some.reduceRight((upper, { radix, code }) => (upper ? `(${upper} * ${radix} + ${code})` : code), "");
  const [lowest, ...upper] = chunks;
  if (long && lowest) {
    script.line(`return into.join(${joined(upper)}${sign}, ${lowest.radix}, ${lowest.code}${sign});`);
    return;
  }
  const units = script.local(joined(chunks));
  if (upper.length > 0) script.line(`if (${units} > ${SAFE}) return NaN;`);
  script.line(`return ${units}${sign};`);
}

export function writeDecimal(script: Script, words: DataView, layout: Layout, long: boolean): void {
  let sign = layout.signed ? ` + (${long ? "units.high" : "units"} < 0) * ${NEGATIVE}` : "";
  let rest = long ? "" : script.local(layout.signed ? "Math.abs(units)" : "units");
  chunksOf(layout).forEach(({ digits, parts }, place, chunks) => {
    let kept = rest;
    if (long && place === 0) {
      const [upper, lower] = splitLong(script, 10 ** digits);
      [rest, kept] = [script.local(`Math.abs(${upper})`), `Math.abs(${lower})`];
    } else if (place < chunks.length - 1) {
      rest = script.local(`Math.floor(${kept} / ${10 ** digits})`);
      kept = `${kept} - ${rest} * ${10 ** digits}`;
    }
    let chunk = script.local(`(${kept}) | 0`);
    for (const { group, offset, weight } of parts) {
      const radix = 10 ** group.digits;
      const above = weight * radix < 10 ** digits ? script.local(`(${chunk} / ${radix}) | 0`) : undefined;
      const value = above ? `${chunk} - ${above} * ${radix}` : chunk;
      script.line(
        `${script.bind(words)}.set${access(group, offset)}, ${script.bind(group.codes)}[${value}${sign}], true);`,
      );
      [chunk, sign] = [above ?? chunk, ""];
    }
  });
}

/** Names for the quotient and the remainder of a writer's long units, as doubles that have their sign. */
export function splitLong(script: Script, radix: number): [string, string] {
  const [part, divisor] = [script.bind(new Long()), script.bind(new Long().set(radix))];
  return [
    script.local(`${part}.divide(units, ${divisor}, false).high`),
    script.local(`${part}.remainder(units, ${divisor}).high`),
  ];
}
