/** The cards, each with its object code beside it and its diagnostics beneath. */
import type { Unit } from "../compilation.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { CARD_WIDTH } from "../source/layout/cards.ts";
import type { Card } from "../source/word.ts";
import { type CardNumbers, cardKey, gather, NUMBER_WIDTH } from "./card-numbers.ts";
import { filled, type Part } from "./pages.ts";

const MARGIN = " ".repeat(NUMBER_WIDTH + 2);
const SEVERITIES = { error: "FATAL", warning: "CAUTION" };

export function remark({ severity, message, rule }: Diagnostic): string[] {
  return filled(`${"*".repeat(NUMBER_WIDTH)}  ${SEVERITIES[severity]} `, `${message} [${rule}]`.split(" "));
}

/** Makes the function that lists one unit. A member that is copied twice has its diagnostics the first time. */
export function sourceProgram(
  diagnostics: readonly Diagnostic[],
  ordersBeside: (card: Card) => readonly string[],
) {
  const unlisted = gather(diagnostics, ({ at }) => cardKey(at));

  function beneath(card: Card): string[] {
    const own = unlisted.get(cardKey(card)) ?? [];
    unlisted.delete(cardKey(card));
    return own.flatMap((diagnostic) => [
      `${MARGIN}${"^".padStart(diagnostic.at.column)}`,
      ...remark(diagnostic),
    ]);
  }

  return ({ text: { cards }, programs }: Unit, numbers: CardNumbers): Part => {
    const width = Math.min(
      CARD_WIDTH,
      cards.reduce((widest, { image }) => Math.max(widest, image.length), 0),
    );
    const row = (number: string, image: string, order = "") =>
      `${number.padStart(NUMBER_WIDTH)}  ${image.padEnd(width)}  ${order}`;
    const lines = cards.flatMap((card, place) => {
      const [first, ...rest] = ordersBeside(card);
      const member = numbers.memberOf(card);
      const opensMember = member > 0 && card.line === 1 && place > 0;
      return [
        ...(opensMember ? [`${MARGIN}MEMBER ${member}: ${card.file}`] : []),
        row(numbers.of(card), card.image, first),
        ...beneath(card),
        ...rest.map((order) => row("", "", order)),
      ];
    });
    const columns = row("LINE", "CARD", "ADDRESS  OBJECT CODE");
    return { program: programs[0]?.name ?? "", title: `SOURCE PROGRAM ${cards[0]?.file}`, columns, lines };
  };
}
