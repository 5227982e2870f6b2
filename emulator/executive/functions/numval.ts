/** Numbers as people write them: read for NUMVAL and NUMVAL-C, and written for DISPLAY and messages. */
import { decimalText } from "../../order-code/disassembly.ts";
import { decimal, type Fraction, unitsOf, ZERO } from "../../processor/fraction.ts";

const MOST_PLACES = 18;
/** A sign before or after, and spaces anywhere but among the digits. */
const WRITTEN = /^([+-]?) *(\d*)(?:\.(\d*))? *([+-]|CR|DB)?$/i;

/** With a `currency`, that sign and the grouping of digits are allowed too. Anything ill-formed is zero. */
export function numberWritten(text: string, point: string, currency?: string): Fraction {
  const grouping = point === "," ? "." : ",";
  const bare = currency === undefined ? text : text.replace(currency, "").replaceAll(grouping, "");
  const tidy = bare.replace(point, ".").replace(/\s+/g, " ").trim();
  const [, before = "", units = "", places = "", after = ""] = WRITTEN.exec(tidy) ?? [];
  if ((before && after) || bare.includes(grouping)) return ZERO;
  const digits = BigInt(units + places);
  const sign = before || after;
  return decimal(sign === "" || sign === "+" ? digits : -digits, places.length);
}

/** A defined value, with a minus if it is negative and without idle zeros. */
export function spelt(value: Fraction): string {
  const [units, places = ""] = decimalText(BigInt(unitsOf(value, MOST_PLACES, true)), MOST_PLACES).split(".");
  return units + `.${places}`.replace(/\.?0*$/, "");
}
