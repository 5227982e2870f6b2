/** Calls on the intrinsic functions. */
import { FUNCTIONS } from "../../../../emulator/order-code/extracodes.ts";
import { type Operand, STACK, type TextField } from "../../../../emulator/order-code/operand.ts";
import { collatingSequenceOf } from "../../../analysis/literals.ts";
import { tablesOf } from "../../../analysis/meaning.ts";
import type { Span } from "../../../source/span.ts";
import { didYouMean } from "../../../suggestion.ts";
import type { Expression, FunctionCall, Reference } from "../../../syntax/tree/expressions.ts";
import type { Coder } from "../../coder.ts";
import { type Datum, datumOf, isNumeric, rawText } from "../../operands/datum.ts";
import { meaningOf, type Occurrence } from "../../operands/items.ts";
import { wordsLiteral } from "../../operands/literals.ts";
import { asNumber } from "../../operands/numbers.ts";
import { giveUp, refuse } from "../../refusal.ts";
import { countTo } from "../flow.ts";
import { findItem, occurrencesOf } from "./references.ts";
import { lengthOf, slice } from "./slices.ts";
import { pointOf, textOf } from "./text.ts";

interface Signature {
  readonly takes: "numbers" | "text" | "either";
  readonly least: number;
  readonly most: number;
}

const SIGNATURES = new Map(
  (
    [
      ["numbers", 0, 0, "CURRENT-DATE WHEN-COMPILED"],
      ["numbers", 0, 1, "RANDOM"],
      [
        "numbers",
        1,
        1,
        "ACOS ASIN ATAN CHAR COS DATE-OF-INTEGER DAY-OF-INTEGER FACTORIAL INTEGER INTEGER-OF-DATE",
      ],
      ["numbers", 1, 1, "INTEGER-OF-DAY INTEGER-PART LOG LOG10 SIN SQRT TAN"],
      ["numbers", 2, 2, "ANNUITY MOD REM"],
      ["numbers", 1, Infinity, "MEAN MEDIAN MIDRANGE RANGE STANDARD-DEVIATION SUM VARIANCE"],
      ["numbers", 2, Infinity, "PRESENT-VALUE"],
      ["either", 1, Infinity, "MAX MIN ORD-MAX ORD-MIN"],
      ["text", 1, 1, "LENGTH LOWER-CASE NUMVAL ORD REVERSE UPPER-CASE"],
      ["text", 1, 2, "NUMVAL-C"],
    ] as const
  ).flatMap(([takes, least, most, names]) =>
    names.split(" ").map((name): [string, Signature] => [name, { takes, least, most }]),
  ),
);

/** The functions of later standards that programs use most, and how to do without them. */
const LATER_FUNCTIONS = new Map([
  [
    "TRIM",
    "Count the trailing spaces with INSPECT FUNCTION REVERSE (item) TALLYING n FOR LEADING SPACES, and use item (1:length).",
  ],
  ["ABS", "Write FUNCTION MAX (x, - x)."],
  ["CONCATENATE", "Use STRING."],
  ["PI", "Write FUNCTION ACOS (-1)."],
  ["TEST-NUMVAL", "Test the item with IS NUMERIC."],
]);

const DATE_LENGTH = 21;

export function functionDatum(call: FunctionCall, coder: Coder): Datum {
  const whole = resultOf(call, signatureOf(call, coder), coder);
  return call.slice ? slice(whole, call.slice, coder) : whole;
}

const isList = (argument: Expression): argument is Reference =>
  argument.kind === "reference" && argument.subscripts.some(({ kind }) => kind === "all");

function signatureOf({ name: { text, at }, arguments: given }: FunctionCall, coder: Coder): Signature {
  const signature = SIGNATURES.get(text) ?? refuseUnknown(text, at, coder);
  const { least, most } = signature;
  if ((given.length >= least || given.some(isList)) && given.length <= most) return signature;
  const count = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} or ${most}`;
  return refuse(
    "function",
    at,
    `${text} takes ${count} argument${least === 1 && most !== 2 ? "" : "s"}, and has ${given.length} here.`,
  );
}

function refuseUnknown(name: string, at: Span, { context }: Coder): never {
  const instead = LATER_FUNCTIONS.get(name);
  const advice = instead ? ` ${instead}` : didYouMean(name, SIGNATURES.keys());
  const message = `COBOL-85 has no function ${name}.${advice || " The manual lists the 42 that it has."}`;
  return context.diagnostics.hasSaid(message) ? giveUp(at) : refuse("function", at, message);
}

function resultOf(call: FunctionCall, signature: Signature, coder: Coder): Datum {
  const name = call.name.text;
  const like = { name: `FUNCTION ${name}`, at: call.at };
  const [first] = call.arguments;
  if (name === "WHEN-COMPILED")
    return datumOf(
      coder.run.storage.table(coder.context.profile.code.encode(timeOf(coder.context.date))),
      like,
    );
  if (name === "LENGTH" && first) {
    coder.set(STACK, lengthOf(coder.datum(first), coder));
    return datumOf(STACK, like);
  }

  const listed = signature.most === Infinity && call.arguments.some(isList);
  const given = listed
    ? buildList(call.arguments, signature, coder)
    : call.arguments.map((each) => argumentOf(coder.datum(each), signature, coder));
  const texts = given.filter(({ operand }) => operand.form === "text");
  if (texts.length > 0 && texts.length < given.length)
    refuse("function", call.at, `The arguments of ${name} must be all numeric or all alphanumeric.`);
  const operands = listed ? [] : given.map(({ operand }) => operand);
  if (name.startsWith("NUMVAL")) operands.splice(1, 0, pointOf(coder));
  if (name === "NUMVAL-C" && given.length === 1) operands.push(wordsLiteral(coder.program.currency, coder));

  const result = textResult(name, texts, coder);
  const alphabet = collatingSequenceOf(coder.program);
  coder.extracode(
    "FUNCTION",
    FUNCTIONS.indexOf(name),
    result?.operand ?? STACK,
    alphabet && coder.run.storage.table(alphabet.ranks),
    operands,
  );
  return { ...datumOf(result?.operand ?? STACK, like), size: result?.size ?? 0 };
}

type Given = { readonly operand: Operand; readonly size: number };

/** The field for the result of a function that gives characters. */
function textResult(
  name: string,
  texts: readonly Given[],
  coder: Coder,
): { operand: TextField; size: number } | undefined {
  const [first] = texts;
  const fixed = (size: number) => ({ operand: coder.working.text(size), size });
  if (name === "CHAR") return fixed(1);
  if (name === "CURRENT-DATE") return fixed(DATE_LENGTH);
  if (first?.operand.form !== "text") return undefined;
  if (name === "MAX" || name === "MIN") return fixed(Math.max(...texts.map(({ size }) => size)));
  if (!/CASE|REVERSE/.test(name)) return undefined;
  const { length, stretch } = first.operand;
  return { operand: { ...coder.working.text(first.size), length, stretch }, size: first.size };
}

function argumentOf(datum: Datum, { takes }: Signature, coder: Coder): Given {
  if (takes === "numbers" || (takes === "either" && isNumeric(datum)))
    return { operand: asNumber(datum, coder), size: 0 };
  if (datum.category === "national")
    refuse("national", datum.at, "Of the intrinsic functions, only LENGTH takes national characters.");
  const operand = datum.item?.usage === "display" ? rawText(datum) : textOf(datum, coder);
  return { operand, size: Math.max(datum.size, operand.length) };
}

/** Hands the arguments to the executive one by one, looping wherever a subscript is ALL. */
function buildList(written: readonly Expression[], signature: Signature, coder: Coder): Given[] {
  const given: Given[] = [];
  const add = (datum: Datum) => {
    const argument = argumentOf(datum, signature, coder);
    given.push(argument);
    coder.extracode("ARGUMENT", false, argument.operand);
  };
  const addAll = (reference: Reference, chosen: readonly Occurrence[]): void => {
    const item = meaningOf(reference, ["item"], coder);
    const [next, table] = [reference.subscripts[chosen.length], tablesOf(item)[chosen.length]];
    if (!next) {
      const whole = findItem(item, chosen, reference.at, coder);
      add(reference.slice ? slice(whole, reference.slice, coder) : whole);
    } else if (next.kind !== "all" || !table) addAll(reference, [...chosen, next]);
    else {
      const count = occurrencesOf(table, reference.at, coder);
      countTo(count, coder, (occurrence) => addAll(reference, [...chosen, occurrence]));
    }
  };
  coder.extracode("ARGUMENT", true, undefined);
  for (const argument of written)
    coder.briefly(() => (isList(argument) ? addAll(argument, []) : add(coder.datum(argument))));
  return given;
}

/** As CURRENT-DATE gives it, in Greenwich time. */
const timeOf = (date: Date) => `${date.toISOString().replace(/\D/g, "").slice(0, 16)}+0000`;
