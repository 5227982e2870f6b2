/** The operands of an order: fields of core with explicit lengths, and the top of the arithmetic stack. */

/** How a number lies in core. The first two are all that Mini-COBOL uses. */
export const NUMBER_FORMS = [
  "unsigned",
  "signed", // the sign is overpunched on the last digit
  "signed-leading",
  "separate-trailing",
  "separate-leading",
  "packed-unsigned",
  "packed",
  "binary-unsigned", // big-endian, and held to its digits
  "binary",
  "native-unsigned", // as binary, but using all its bits
  "native",
] as const;
export type NumberForm = (typeof NUMBER_FORMS)[number];

interface Placed {
  readonly address: number;
  /** The index register that is added to the address. Register 0 always holds zero. */
  readonly index: number;
  /** Characters of core. */
  readonly length: number;
  /** The characters of a literal, which lie inside the order itself. An order never stores into one. */
  readonly literal?: Uint8Array;
}

/** Read as a number, text is an unsigned integer. */
export interface TextField extends Placed {
  readonly form: "text";
  /** The index register that is added to the length. */
  readonly stretch: number;
}

export interface NumberField extends Placed {
  readonly form: NumberForm;
  readonly digits: number;
  /** Decimal places: the value is the digits divided by ten to this power. It may be negative. */
  readonly scale: number;
}

export type Field = TextField | NumberField;

/**
 * The stack holds exact fractions. As a result `stack` pushes, and as a source it pops, the last operand
 * of an order first. `top` reads without popping.
 */
export interface StackOperand {
  readonly form: "stack" | "top";
}

/** An operand that an extracode can do without. */
interface NoOperand {
  readonly form: "none";
}

export type Operand = Field | StackOperand | NoOperand;

export const STACK: StackOperand = { form: "stack" };
export const TOP: StackOperand = { form: "top" };
export const NONE: NoOperand = { form: "none" };

export const INDEX_REGISTERS = 64;

export const isField = (operand: Operand): operand is Field =>
  operand.form !== "stack" && operand.form !== "top" && operand.form !== "none";
export const isNumberField = (operand: Operand): operand is NumberField =>
  isField(operand) && operand.form !== "text";

/** The characters that a number takes on a machine whose characters have `bits` bits. */
export function numberLength(form: NumberForm, digits: number, bits: number): number {
  if (form.startsWith("separate")) return digits + 1;
  if (form.startsWith("packed")) return (digits >> 1) + 1;
  if (!isBinary(form)) return digits;
  if (bits === 8) return digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
  return Math.ceil((digits * Math.log2(10) + 1) / bits);
}

export const isSigned = (form: NumberForm): boolean =>
  form !== "unsigned" &&
  form !== "packed-unsigned" &&
  form !== "binary-unsigned" &&
  form !== "native-unsigned";
export const isNative = (form: NumberForm): boolean => form === "native" || form === "native-unsigned";
export const isBinary = (form: NumberForm): boolean =>
  form === "binary" || form === "binary-unsigned" || isNative(form);
