/** Orders as text, for listings, traces and the panel. docs/machine.md explains the notation. */
import type { CharacterCode } from "../profile/character-code.ts";
import { readNumber } from "./numbers.ts";
import { type Field, isField, type NumberForm, type Operand } from "./operand.ts";
import { ALWAYS, type EditStep, HALTS, type Order, operandsOf } from "./orders.ts";

const FORM_LETTERS: Readonly<Record<NumberForm, string>> = {
  unsigned: "U",
  signed: "S",
  "signed-leading": "SL",
  "separate-trailing": "ST",
  "separate-leading": "SS",
  "packed-unsigned": "PU",
  packed: "P",
  "binary-unsigned": "BU",
  binary: "B",
  "native-unsigned": "NU",
  native: "N",
};
/** The names of bits, lowest first. */
const CONDITIONS = ["LOW", "EQUAL", "HIGH", "OVERFLOW", "NO-OVERFLOW"];
const VARIANTS = ["ROUNDED", "GUARDED", "QUIET", "UNCHECKED", "BLANK-WHEN-ZERO"];
const NAME_COLUMNS = 8;

export function disassemble(order: Order, code: CharacterCode): string {
  const name = order.op === "EXTRACODE" ? order.name : order.op;
  const operands = operandsOf(order).map((operand) => operandText(operand, code));
  return `${name.padEnd(NAME_COLUMNS)} ${[...operands, ...otherParts(order, code)].join(", ")}`.trimEnd();
}

/** Units with their decimal point. */
export function decimalText(units: bigint, scale: number): string {
  if (scale <= 0) return String(units * 10n ** BigInt(-scale));
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function otherParts(order: Order, code: CharacterCode): string[] {
  switch (order.op) {
    case "HALT":
      return [HALTS[order.variant]?.toUpperCase() ?? String(order.variant)];
    case "MOVE":
      return bitNames(order.variant, ["JUSTIFIED"]);
    case "COMPARE":
      return bitNames(order.variant, ["REPEATED", "", "", "UNCHECKED"]);
    case "EDIT": {
      const mask = order.mask.map((step) => stepText(step, code)).join("");
      return [`"${mask}"`, `SCALE ${order.scale}`, ...bitNames(order.variant, VARIANTS)];
    }
    case "INDEX": {
      const base = order.base === 0 ? "" : ` + X${order.base}`;
      return [`${order.low} TO ${order.high}`, `X${order.register} = BY ${order.stride}${base}`];
    }
    case "BRANCH": {
      const when = bitNames(order.condition, CONDITIONS).join(" OR ") || "NEVER";
      return order.condition === ALWAYS ? [String(order.target)] : [String(order.target), `IF ${when}`];
    }
    case "LINK":
      return [String(order.target), `EXIT ${order.exit}`];
    default:
      return "variant" in order ? bitNames(order.variant, VARIANTS) : [];
  }
}

function bitNames(bits: number, names: readonly string[]): string[] {
  return names.filter((name, bit) => name !== "" && bits & (1 << bit));
}

function stepText({ action, character }: EditStep, code: CharacterCode): string {
  if (action === "digit") return "9";
  if (action === "sign" || action === "float-sign") return "+";
  if (character === code.space) return action === "suppress" ? "Z" : "B";
  return printable(Uint8Array.of(character), code);
}

function operandText(operand: Operand, code: CharacterCode): string {
  if (!isField(operand)) return operand.form.toUpperCase();
  if (operand.literal) return literalText(operand, operand.literal, code);
  const place = `${operand.address}${plusRegister(operand.index)}`;
  if (operand.form === "text") return `${place}(${operand.length}${plusRegister(operand.stretch)})`;
  const scale = operand.scale === 0 ? "" : `.${operand.scale}`;
  return `${place}(${FORM_LETTERS[operand.form]}${operand.digits}${scale})`;
}

const plusRegister = (register: number) => (register === 0 ? "" : `+X${register}`);

function literalText(field: Field, literal: Uint8Array, code: CharacterCode): string {
  if (field.form !== "text") {
    const units = readNumber(literal, 0, field, code);
    if (units !== undefined) return `=${decimalText(units, field.scale)}`;
  }
  return `="${printable(literal, code)}"`;
}

/** Characters of core, with a stand-in for each that a terminal would obey rather than show. */
export function printable(characters: Uint8Array, code: CharacterCode): string {
  return code.decode(characters).replace(/[\p{Cc}\p{Cf}]/gu, "\uFFFD");
}
