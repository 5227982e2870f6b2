/** SPECIAL-NAMES: devices, switches, alphabets, classes and symbolic characters. */
import type { CharacterCode } from "../../emulator/profile/character-code.ts";
import type { Context } from "../compilation.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Span } from "../source/span.ts";
import { didYouMean } from "../suggestion.ts";
import type { Name } from "../syntax/tree/expressions.ts";
import type { SpecialName, ValueRange } from "../syntax/tree/program.ts";
import { type Alphabet, alphabetIn, codesOf, figurativeCode, literalFault } from "./literals.ts";
import { define } from "./meaning.ts";
import type { Program, SpecialMeaning } from "./model.ts";

type Device = Extract<SpecialMeaning, { kind: "device" }>["device"];
type Entry<Kind> = Extract<SpecialName, { kind: Kind }>;

const DEVICES = new Map<string, Device>([
  ["SYSIN", "sysin"],
  ["SYSIPT", "sysin"],
  ["READER", "sysin"],
  ["SYSOUT", "sysout"],
  ["SYSLST", "sysout"],
  ["CONSOLE", "console"],
  ["SYSERR", "console"],
  ["PRINTER", "printer"],
  ["PUNCH", "punch"],
  ["SYSPUNCH", "punch"],
  ["SYSPCH", "punch"],
  ["C01", "top-of-page"],
  ["CSP", "no-spacing"],
]);

/** The printing characters of ASCII in the order of IBM's code page 037. */
const EBCDIC_ORDER =
  " .<(+|&!$*);-/,%_>?`:#@'=\"abcdefghijklmnopqr~stuvwxyz^[]{ABCDEFGHI}JKLMNOPQR\\STUVWXYZ0123456789";

/** What one of the implementor's own names means. */
export function implementorMeaning(text: string, { text: name, at }: Name): SpecialMeaning | undefined {
  const device = DEVICES.get(text);
  if (device) return { kind: "device", device, name, at };
  const number = /^SWITCH-([1-8])$/.exec(text)?.[1];
  return number ? { kind: "switch", number: Number(number), name, at } : undefined;
}

export function defineSpecialNames(program: Program, context: Context): void {
  const { specialNames, collatingSequence } = program.tree.environment;
  for (const entry of specialNames) {
    if (entry.kind === "implementor") defineMnemonic(entry, program, context);
    if (entry.kind === "alphabet") define(program, alphabetOf(entry, context));
    if (entry.kind === "class") {
      const members = Uint8Array.from(entry.ranges.flatMap((range) => codesIn(range, context)));
      define(program, { kind: "class", name: entry.name.text, at: entry.name.at, members });
    }
  }
  for (const entry of specialNames) if (entry.kind === "symbolic") defineSymbolics(entry, program, context);
  if (collatingSequence) alphabetNamed(collatingSequence, program, context.diagnostics);
}

function defineMnemonic(entry: Entry<"implementor">, program: Program, { diagnostics }: Context): void {
  const { text, at } = entry.implementor;
  const meaning = implementorMeaning(text, entry.mnemonic ?? entry.implementor);
  if (!meaning || (meaning.kind !== "switch" && (entry.on || entry.off))) {
    diagnostics.error(
      "implementor-name",
      at,
      `The machine has no ${entry.on || entry.off ? "switch" : "device"} called ${text}. Its names are PRINTER, SYSIN, SYSOUT, ` +
        `CONSOLE, C01 and SWITCH-1 to SWITCH-8.${didYouMean(text, DEVICES.keys())}`,
    );
  }
  // An unknown one is defined all the same, so that its uses draw no further errors.
  if (entry.mnemonic)
    define(program, meaning ?? { kind: "device", device: "sysout", name: entry.mnemonic.text, at });
  const number = meaning?.kind === "switch" ? meaning.number : 1;
  for (const status of [entry.on, entry.off]) {
    if (status)
      define(program, {
        kind: "switch-status",
        name: status.text,
        at: status.at,
        number,
        on: status === entry.on,
      });
  }
}

function alphabetOf({ name, standard, ranges }: Entry<"alphabet">, context: Context): SpecialMeaning {
  const { code } = context.profile;
  // Each place in the sequence holds one code, or several that are ALSO one another.
  const listed = standard
    ? standardOrder(standard, context).map((each) => [each])
    : ranges.flatMap((range) => {
        const also = range.also?.flatMap((from) => codesIn({ from }, context));
        return also?.length
          ? [[...codesIn(range, context), ...also]]
          : codesIn(range, context).map((each) => [each]);
      });
  const named = new Set(listed.flat());
  if (named.size < listed.flat().length) {
    context.diagnostics.error(
      "alphabet",
      name.at,
      `${name.text} lists a character twice. Give each one place.`,
    );
  }
  const places = [
    ...listed,
    ...allCodes(code)
      .filter((each) => !named.has(each))
      .map((each) => [each]),
  ];
  const ranks = new Uint8Array(code.size);
  places.forEach((codes, rank) => {
    for (const each of codes) ranks[each] = rank;
  });
  const [lowest = 0, highest = 0] = [places[0]?.[0], places.at(-1)?.at(-1)];
  return { kind: "alphabet", name: name.text, at: name.at, ranks, lowest, highest };
}

const allCodes = (code: CharacterCode) => Array.from({ length: code.size }, (_, each) => each);

function standardOrder({ text, at }: Name, { profile: { code }, diagnostics }: Context): number[] {
  const controls = code.utf8 ? allCodes(code).slice(0, code.space) : [];
  const inOrder = (graphics: string[]) =>
    graphics
      .map((graphic) => allCodes(code).find((each) => code.graphicOf(each) === graphic))
      .filter((each) => each !== undefined);
  if (text === "EBCDIC") return [...controls, ...inOrder([...EBCDIC_ORDER])];
  if (/^(STANDARD-[12]|ASCII)$/.test(text)) return [...controls, ...inOrder([...EBCDIC_ORDER].sort())];
  if (text !== "NATIVE") {
    diagnostics.error(
      "alphabet",
      at,
      `There is no alphabet ${text}. Use NATIVE, STANDARD-1, STANDARD-2 or EBCDIC.`,
    );
  }
  return [];
}

function codesIn({ from, to }: ValueRange, context: Context): number[] {
  const { code } = context.profile;
  if (to) {
    const [[first = 0], [last = 0]] = [codesIn({ from }, context), codesIn({ from: to }, context)];
    return Array.from({ length: Math.abs(last - first) + 1 }, (_, n) => first + (last < first ? -n : n));
  }
  if (from.kind === "figurative") return [figurativeCode(from.value, code)];
  if (from.kind === "number") return [codeAt(Number(from.text), from.at, context)];
  if (from.kind === "string" || from.kind === "hexadecimal") {
    const fault = literalFault(from, code);
    if (fault) context.diagnostics.error(from.kind, from.at, fault);
    return [...codesOf(from, code)];
  }
  context.diagnostics.error(
    "alphabet",
    from.at,
    "Give a character here as a literal, or by its place in the machine's code.",
  );
  return [];
}

function codeAt(ordinal: number, at: Span, { profile, diagnostics }: Context): number {
  if (Number.isInteger(ordinal) && ordinal >= 1 && ordinal <= profile.code.size) return ordinal - 1;
  diagnostics.error(
    "alphabet",
    at,
    `The machine's characters are numbered from 1 to ${profile.code.size}. Choose one of those.`,
  );
  return 0;
}

export function alphabetNamed(
  { text, at }: Name,
  program: Program,
  diagnostics: Diagnostics,
): Alphabet | undefined {
  const alphabet = alphabetIn(program, text);
  if (!alphabet && !program.tree.spoiled.has(text)) {
    const message = `${text} is not an alphabet. Define it in SPECIAL-NAMES, as in ALPHABET ${text} IS STANDARD-1.`;
    diagnostics.error("alphabet", at, message);
  }
  return alphabet;
}

function defineSymbolics(
  { characters, alphabet }: Entry<"symbolic">,
  program: Program,
  context: Context,
): void {
  const ranks = alphabet && alphabetNamed(alphabet, program, context.diagnostics)?.ranks;
  for (const { name, ordinal } of characters) {
    const rank = codeAt(ordinal, name.at, context);
    define(program, {
      kind: "symbolic",
      name: name.text,
      at: name.at,
      code: Math.max(0, ranks?.indexOf(rank) ?? rank),
    });
  }
}
