/** Points out what is legal on the new machine, but may come out differently there with some data. */
import { collateAlike, collatingStatements, orderInWords } from "../../quirks/collating.ts";
import { recordsOn } from "../../quirks/subjects.ts";
import type { Alteration } from "../draft.ts";

export const cautions: Alteration = (draft, program) => {
  const { from, to } = draft.route;
  for (const { head } of collateAlike(from.code, to.code) ? [] : collatingStatements(program)) {
    const message = `The ${to.name} sorts ${orderInWords(to.code)}. Check this if the data is not all letters and spaces.`;
    draft.remark("caution", "collating-sequence", head, message);
  }
  for (const { name, at, size } of recordsOn(program, "printer").filter(
    ({ size }) => size > to.printerWidth,
  )) {
    const message = `${name} has ${size} characters, but this printer has ${to.printerWidth} positions.`;
    draft.remark("caution", "printer-width", at, message);
  }
};
