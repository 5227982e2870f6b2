/** Reads and writes binary numbers. Each function returns false for a shape that it has no quick way with. */
import type { NumberShape } from "../../order-code/numbers.ts";
import { isSigned } from "../../order-code/operand.ts";
import { SAFE } from "../../order-code/whole.ts";
import type { Script } from "../script.ts";
import { splitLong } from "./decimal.ts";

const WORD = 2 ** 32;

export function readBinary(
  script: Script,
  words: DataView,
  shape: NumberShape,
  bits: number,
  long: boolean,
): boolean {
  const { form, length } = shape;
  const [core, type] = [script.bind(words), isSigned(form) ? "Int" : "Uint"];
  if (bits === 8 && length < 8) {
    script.line(`return ${core}.get${type}${8 * length}(address);`);
    return true;
  }
  if (long) {
    script.line(`return into.join(${core}.get${type}32(address), ${WORD}, ${core}.getUint32(address + 4));`);
    return bits === 8;
  }
  let units = `${core}.get${type}32(address) * ${WORD} + ${core}.getUint32(address + 4)`;
  if (bits !== 8) {
    units = `(${core}.getUint8(address)${isSigned(form) ? ` << ${32 - bits} >> ${32 - bits}` : ""})`;
    for (let place = 1; place < length; place++)
      units = `(${units} * ${2 ** bits} + ${core}.getUint8(address + ${place}))`;
  }
  const value = script.local(units);
  script.line(`return Math.abs(${value}) <= ${SAFE} ? ${value} : NaN;`);
  return true;
}

export function writeBinary(
  script: Script,
  words: DataView,
  { length }: NumberShape,
  bits: number,
  long: boolean,
): boolean {
  const core = script.bind(words);
  if (bits !== 8) {
    for (let place = 0; place < length; place++) {
      const weight = 2 ** (bits * (length - 1 - place));
      script.line(`${core}.setUint8(address + ${place}, Math.floor(units / ${weight}) & ${2 ** bits - 1});`);
    }
    return !long;
  }
  if (length < 8) {
    script.line(`${core}.setInt${8 * length}(address, units);`);
    return true;
  }
  const [upper, lower] = long ? splitLong(script, WORD) : [`Math.floor(units / ${WORD})`, "units"];
  script.line(
    `${core}.setInt32(address, ${upper}${long ? ` - (${lower} < 0)` : ""}); ${core}.setInt32(address + 4, ${lower});`,
  );
  return true;
}
