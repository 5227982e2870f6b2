/** Chapter 7: what may be moved to what. A VALUE obeys the same rules. */

import { beyond, rule, wrong } from "../rule.ts";
import { MOST_CHARACTERS } from "../words.ts";
import { natureOf, type Operand, subdivision } from "./operands.ts";

interface Transfer {
  readonly from: Operand;
  readonly to: Operand;
}

const isElementary = ({ from, to }: Transfer) => from.category !== "group" && to.category !== "group";
const isSpaces = ({ category, size }: Operand) => category === "alphanumeric" && size === undefined;
const partsOf = (operand: Operand) => (operand.item ? subdivision(operand.item) : [operand]);

function categoryAdvice({ from, to }: Transfer): string {
  if (to.category === "alphanumeric") {
    if (from.item) return `Give ${to.name} a numeric or an edited PICTURE.`;
    return from.size === undefined
      ? 'Write SPACES, or "0" in quotation marks.'
      : `Write "${from.name}" in quotation marks.`;
  }
  if (isSpaces(from))
    return to.category === "numeric" ? "Write ZERO." : "To blank it, move SPACES to a group that it is in.";
  if (from.category === "numeric-edited") return `Move the number that ${from.name} was edited from.`;
  return from.item
    ? `Give ${from.name} a PICTURE of 9s, or ${to.name} one of Xs.`
    : "Write a number, with no quotation marks.";
}

export const MOVE_RULES = [
  /** A numeric or edited item receives only numeric, and an alphanumeric one any category but numeric. */
  rule<Transfer>("move-category", (transfer) => {
    const { from, to } = transfer;
    const sendsNumber = from.category === "numeric";
    if (!isElementary(transfer) || sendsNumber === (to.category !== "alphanumeric")) return undefined;
    const law = sendsNumber ? "a number goes only to a numeric or edited item" : "only a number can go there";
    const fault = isSpaces(from) ? wrong : beyond;
    return fault(
      from.at,
      `${from.name} is ${natureOf(from)} and ${to.name} is ${natureOf(to)}, but in Mini-COBOL ${law}. ${categoryAdvice(transfer)}`,
    );
  }),

  /** The receiving field must not be too small, since truncation would occur. */
  rule<Transfer>("move-truncates", (transfer) => {
    const { from, to } = transfer;
    const { size = 0 } = from;
    if (!isElementary(transfer) || from.category === "numeric" || size <= (to.size ?? size)) return undefined;
    const advice = size > MOST_CHARACTERS ? "Shorten it." : `Give ${to.name} the picture X(${size}).`;
    return beyond(
      from.at,
      `${from.name} has ${size} characters but ${to.name} holds only ${to.size}. ${advice}`,
    );
  }),

  /** In any other MOVE the corresponding elementary items must be equal in size and must be alphanumeric. */
  rule<Transfer>("move-group", (transfer) => {
    const { from, to } = transfer;
    if (isElementary(transfer) || isSpaces(from)) return undefined;
    const mismatch = groupMismatch(transfer);
    if (mismatch === undefined) return undefined;
    const group = from.category === "group" ? from : to;
    return beyond(
      from.at,
      `Mini-COBOL moves a group only when both sides are made of alphanumeric items of the same sizes, but ${mismatch}. ` +
        `Move the items of ${group.name} one at a time.`,
    );
  }),
];

function groupMismatch({ from, to }: Transfer): string | undefined {
  const [sent, received] = [partsOf(from), partsOf(to)];
  const odd = [...sent, ...received].find(({ category }) => category !== "alphanumeric");
  if (odd) return `${odd.name} is ${natureOf(odd)}`;
  const place = sent.findIndex(({ size }, n) => size !== received[n]?.size);
  const [part, partner] = [sent[place], received[place]];
  if (part && partner)
    return `${part.name} has ${part.size} characters and ${partner.name} has ${partner.size}`;
  return sent.length === received.length
    ? undefined
    : `${from.name} has ${from.size} characters and ${to.name} has ${to.size}`;
}
