/** The source deck, with the next statement marked and each message under its line. */
import { basename } from "node:path";
import { nameOf } from "../../reports/symbols.ts";
import type { View } from "../controls/view.ts";
import { type Deck, lineOf, type Remark, sameLine } from "../session/deck.ts";
import type { Loaded, Session } from "../session/session.ts";
import { type Canvas, cellsOf, wrapped } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";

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
  const holds = culprit ? ` ${nameOf(culprit)} holds ${symbols.contentsOf(culprit)}.` : "";
  return [...remark("failure", machine.processor.address, failure.message + holds), ...warnings];
}

/** Where on its card a statement lies. One that runs on to the next card takes the rest of this one. */
function columnsOf(text: string, image: string): [number, number] {
  const [upper, [verb = ""]] = [image.toUpperCase(), text.toUpperCase().split(" ")];
  const whole = upper.indexOf(text.toUpperCase());
  if (whole >= 0) return [whole, whole + text.length];
  return [Math.max(upper.indexOf(verb), image.search(/\S/), 0), image.length];
}

export function drawSource(canvas: Canvas, { session, view }: { session: Session; view: View }): string {
  const { deck, loaded, traps } = session;
  const glyphs = glyphsFor(canvas);
  const statement = loaded?.job.symbols.statementAt();
  const current = statement && deck.program && lineOf(deck.program, statement);
  const remarks = [...(loaded ? objectTimeRemarks(loaded) : []), ...deck.remarks];
  const gutter = String(deck.cards.length).length + 3;
  const body = canvas.part(gutter, 0);
  const viewport = view.viewport("source");
  const notesOn = (card: Card | undefined) =>
    remarks
      .filter((remark) => sameLine(remark, card))
      .flatMap(({ severity, message }) =>
        wrapped(`${severity}: ${message}`, body.width - 3).map((text) => ({ severity, text })),
      );

  function drawCard(card: Card, y: number, atCursor: boolean): void {
    const offset = card.free ? 0 : FIRST_COLUMN - 1;
    const image = (card.free ? card.image : card.image.slice(offset, LAST_COLUMN)).trimEnd();
    const mark = (from: number, to: number, ink: "current" | Remark["severity"]) => {
      const x = cellsOf(image.slice(0, Math.max(from, 0)), canvas.unicode).length - viewport.left;
      body.write(x, y, image.slice(Math.max(from, 0), Math.max(to, 0)), ink === "failure" ? "error" : ink);
    };
    if (atCursor) canvas.fillRow(y, "cursor");
    canvas.write(1, y, String(card.line).padStart(gutter - 2), atCursor ? "cursor" : "faint");
    if (traps.breakpoints.some((each) => sameLine(each, card)))
      canvas.write(0, y, glyphs.breakpoint, "breakpoint");
    body.write(
      -viewport.left,
      y,
      image,
      atCursor ? "cursor" : /^[*/]|^\s*\*>/.test(image) ? "faint" : "text",
    );
    for (const { columns, severity } of remarks.filter((remark) => sameLine(remark, card))) {
      if (columns) mark(columns[0] - 1 - offset, columns[1] - 1 - offset, severity);
    }
    if (!statement || !sameLine(card, current)) return;
    canvas.write(gutter - 1, y, glyphs.current, "changed");
    mark(...columnsOf(statement.text, image), "current");
  }

  const anchor = view.anchor(session);
  let top = viewport.settle(deck.cards.length, canvas.height, anchor);
  const rowsThroughAnchor = () =>
    deck.cards.slice(top, anchor + 1).reduce((rows, card) => rows + 1 + notesOn(card).length, 0);
  while (top < anchor && rowsThroughAnchor() > canvas.height) top++;
  let y = 0;
  for (const [offset, card] of deck.cards.slice(top, top + canvas.height).entries()) {
    drawCard(card, y++, top + offset === view.cursor);
    for (const { severity, text } of notesOn(card)) {
      body.write(1, y++, ` ${text}`.padEnd(body.width - 1), severity === "warning" ? "warning" : "error");
    }
  }
  return basename(deck.cards[anchor]?.file ?? "");
}
