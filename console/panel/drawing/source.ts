/** The source deck, with the next statement marked and each message under its line. */

import { basename } from "node:path";
import { folded } from "../../terminal/layout.ts";
import type { View } from "../controls/view.ts";
import { type Deck, lineOf, type Remark, sameLine } from "../session/deck.ts";
import type { Loaded, Session } from "../session/session.ts";
import { type Canvas, cellsOf } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";
import type { Ink } from "./inks.ts";

/** Sequence numbers and the identification columns are left off a fixed-format card. */
const FIRST_COLUMN = 7;
const LAST_COLUMN = 72;

const WARNINGS = {
  overflow: "A result was too large for its item, and lost its high-order digits.",
  "zero-divide": "A division by zero left the result unchanged.",
};

type Card = Deck["cards"][number];

function objectTimeRemarks({ job, supervisor }: Loaded): Remark[] {
  const { symbols, machine } = job;
  const remark = (severity: Remark["severity"], address: number, message: string): Remark[] => {
    const statement = symbols.statementAt(address);
    return statement ? [{ ...lineOf(machine.program, statement), severity, message }] : [];
  };
  const warnings = [...machine.processor.warnings].flatMap(([address, kind]) =>
    remark("warning", address, WARNINGS[kind]),
  );
  const { failure } = supervisor;
  if (!failure) return warnings;
  const culprit = failure.field && symbols.itemAt(failure.field, symbols.statementAt());
  const holds = culprit ? ` ${symbols.nameOf(culprit)} holds ${symbols.evidenceIn(culprit)}.` : "";
  return [...remark("failure", machine.processor.address, failure.message + holds), ...warnings];
}

/** Where on its card a statement lies. One that runs on to the next card takes the rest of this one. */
function columnsOf(text: string, image: string): [number, number] {
  const [upper, [verb = ""]] = [image.toUpperCase(), text.toUpperCase().split(" ")];
  const whole = upper.indexOf(text.toUpperCase());
  if (whole >= 0) return [whole, whole + text.length];
  return [Math.max(upper.lastIndexOf(`${verb} `), upper.indexOf(verb), 0), image.length];
}

/** A stretch of a card, counting from 0, and the ink to pick it out in. */
type Highlight = readonly [from: number, to: number, ink: Ink];

const inkOf = ({ severity }: Remark): Ink => (severity === "warning" ? "warning" : "error");

/** The card slides to the left if that is the only way to show its first highlight. */
function drawImage(row: Canvas, card: Card, left: number, ink: Ink, highlights: readonly Highlight[]): void {
  const start = card.free ? 0 : FIRST_COLUMN - 1;
  const image = (card.free ? card.image : card.image.slice(0, LAST_COLUMN)).trimEnd();
  const columnOf = (place: number) => cellsOf(image.slice(start, place), row.unicode).length;
  const [from = 0, to = 0] = highlights[0] ?? [];
  const slide = left || Math.max(Math.min(columnOf(to) + 1 - row.width, columnOf(from) - 1), 0);
  const comment = /^[*/]|^\s*\*>/.test(image.slice(start));
  row.writeCut(-slide, 0, image.slice(start), comment && ink === "text" ? "faint" : ink);
  for (const [from, to, ink] of highlights) {
    row.writeCut(columnOf(from) - slide, 0, image.slice(Math.max(from, start), to), ink);
  }
  if (slide > 0 && image.length > start) row.write(0, 0, row.unicode ? "…" : "~", "faint");
}

export function drawSource(canvas: Canvas, { session, view }: { session: Session; view: View }): string {
  const { deck, loaded, traps } = session;
  const glyphs = glyphsFor(canvas);
  const statement = loaded?.job.symbols.statementAt();
  const current = statement && deck.program && lineOf(deck.program, statement);
  const remarks = [...(loaded ? objectTimeRemarks(loaded) : []), ...deck.remarks];
  const gutter = String(deck.cards.reduce((most, { line }) => Math.max(most, line), 0)).length + 3;
  const viewport = view.viewport("source");
  const remarksOn = (card: Card) => remarks.filter((remark) => sameLine(remark, card));
  const notesOn = (card: Card) =>
    remarksOn(card).flatMap((remark) =>
      folded(`${remark.severity}: ${remark.message}`, canvas.width - gutter - 2).map((text) => ({
        text,
        ink: inkOf(remark),
      })),
    );

  function drawCard(row: Canvas, card: Card, atCursor: boolean): void {
    const highlights = remarksOn(card).flatMap((remark): Highlight[] =>
      remark.columns ? [[remark.columns[0] - 1, remark.columns[1] - 1, inkOf(remark)]] : [],
    );
    if (atCursor) row.fillRow(0, "cursor");
    row.write(1, 0, String(card.line).padStart(gutter - 2), atCursor ? "cursor" : "faint");
    if (traps.breakpoints.some((each) => sameLine(each, card)))
      row.write(0, 0, glyphs.breakpoint, "breakpoint");
    if (statement && sameLine(card, current)) {
      row.write(gutter - 1, 0, glyphs.current, "changed");
      highlights.unshift([...columnsOf(statement.text, card.image), "current"]);
    }
    drawImage(row.part(gutter, 0), card, viewport.left, atCursor ? "cursor" : "text", highlights);
  }

  const anchor = view.anchor(session);
  let top = viewport.settle(deck.cards.length, canvas.height, anchor);
  const rowsThroughAnchor = () =>
    deck.cards.slice(top, anchor + 1).reduce((rows, card) => rows + 1 + notesOn(card).length, 0);
  while (top < anchor && rowsThroughAnchor() > canvas.height) top++;
  let y = 0;
  for (const [offset, card] of deck.cards.slice(top, top + canvas.height).entries()) {
    drawCard(canvas.part(0, y++), card, top + offset === view.cursor);
    for (const { text, ink } of notesOn(card))
      canvas.write(gutter, y++, ` ${text}`.padEnd(canvas.width), ink);
  }
  return basename(deck.cards[anchor]?.file ?? "");
}
