/** One use of an intrinsic function: its arguments, and the checks on them. */
import type { Fraction } from "../../processor/fraction.ts";
import type { CharacterCode } from "../../profile/character-code.ts";
import type { MachineRoom } from "../../room.ts";
import { Failure } from "../../stop.ts";
import { spelt } from "./numval.ts";
import type { RandomSequence } from "./random.ts";

/** A number or a text. */
export type Value = Fraction | Uint8Array;

export const isText = (value: Value): value is Uint8Array => value instanceof Uint8Array;

export interface Call {
  readonly name: string;
  readonly values: readonly Value[];
  readonly code: CharacterCode;
  /** Each code's place in the program's collating sequence, where it has one of its own. */
  readonly ranks: Uint8Array | undefined;
  readonly random: RandomSequence;
  readonly room: Pick<MachineRoom, "now">;
}

export interface Intrinsic {
  /** How it reads its arguments. `either` goes by the form of each. */
  readonly reads: "numbers" | "texts" | "either";
  evaluate(call: Call): Value;
}

/** The values that an argument may have. */
export interface Domain {
  readonly wording: string;
  includes(x: Fraction): boolean;
}

export function numberOf(call: Call, place: number, domain?: Domain): Fraction {
  const value = call.values[place];
  if (!value || isText(value)) throw missing(call, place, "a number");
  if (domain && !domain.includes(value)) throw badArgument(call, domain.wording, value);
  return value;
}

export const seriesOf = (call: Call): Fraction[] => [
  numberOf(call, 0),
  ...call.values.slice(1).map((_, place) => numberOf(call, place + 1)),
];

export function textOf(call: Call, place: number): Uint8Array {
  const value = call.values[place];
  if (!value || !isText(value)) throw missing(call, place, "text");
  return value;
}

export function badArgument({ name }: Call, wanted: string, given: Fraction): Failure {
  return new Failure(
    "bad-argument",
    `FUNCTION ${name} needs ${wanted}, but was given ${spelt(given)}. Test the value before using it.`,
  );
}

function missing({ name }: Call, place: number, wanted: string): Failure {
  return new Failure("bad-argument", `FUNCTION ${name} needs ${wanted} as argument ${place + 1}.`);
}
