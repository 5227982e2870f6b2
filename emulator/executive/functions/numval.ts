/** Reads a number as people write it, for NUMVAL and NUMVAL-C. */
import { decimal, type Fraction, ZERO } from "../../processor/fraction.ts";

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
