/** Breaks a sound deck in one place, and says what the compiler made of that. */
import type { Test } from "tape";
import { punched } from "../../support/decks.ts";
import { machineRoom } from "../../support/machine-room.ts";

export const SOUND = punched(`
  IDENTIFICATION DIVISION.
  PROGRAM-ID. RULES.
  ENVIRONMENT DIVISION.
  CONFIGURATION SECTION.
  SOURCE-COMPUTER. MINI.
  OBJECT-COMPUTER. MINI MEMORY 8192 CHARACTERS.
  INPUT-OUTPUT SECTION.
  FILE-CONTROL.
  SELECT CARDS ASSIGN READER.
  SELECT PAPER ASSIGN PRINTER.
  SELECT STOCK ASSIGN TAPE1.
  DATA DIVISION.
  FILE SECTION.
  FD  CARDS LABEL RECORDS OMITTED DATA RECORDS CARD.
  01  CARD PICTURE X(30).
  FD  PAPER LABEL RECORDS OMITTED DATA RECORDS ROW-1 ROW-2.
  01  ROW-1 PICTURE X(20).
  01  ROW-2 PICTURE X(10).
  FD  STOCK BLOCK 2 RECORDS LABEL RECORDS STANDARD
  VALUE OF IDENTIFICATION IS "STOCK-01"
  DATA RECORDS PART.
  01  PART PICTURE X(8).
  WORKING-STORAGE SECTION.
  01  WORK.
  02 N PICTURE 99.
  02 PRICE PICTURE 9V99.
  02 SHOWN PICTURE ZZ9.
  02 NAME PICTURE X(4).
  02 T OCCURS 5 TIMES PICTURE 9.
  02 PAIR.
  03 P1 PICTURE XX.
  03 P2 PICTURE XX.
  02 MIXED.
  03 M1 PICTURE XX.
  03 M2 PICTURE 99.
  02 UNEVEN.
  03 U1 PICTURE X.
  03 U2 PICTURE XXX.
  02 WIDE.
  03 W1 PICTURE X(30).
  03 W2 PICTURE X.
  PROCEDURE DIVISION.
  BEGIN.
  DISPLAY N.
  FINISH.
  STOP RUN.`);

/** A line that ends with this is where the diagnostic is expected. */
const HERE = " <";

/** `punched` must see each line's own ending, so the mark is put back afterwards. */
function marked(text: string) {
  const line = text.split("\n").findIndex((each) => each.endsWith(HERE));
  const cards = punched(text.replace(HERE, "")).split("\n");
  return cards.map((card, n) => (n === line ? card + HERE : card)).join("\n");
}

export const replacing = (old: string, text: string) => SOUND.replace(old, () => text);
export const withData = (text: string) => replacing("       PROCEDURE", `${marked(text)}       PROCEDURE`);
export const withProcedure = (text: string) => replacing("           DISPLAY N.\n", marked(text));

/** Each row is a title, a deck, and a pattern for the one diagnostic as the terminal shows it. */
export function checkBreaches(t: Test, rows: readonly (readonly [string, string, RegExp])[]) {
  for (const [title, deck, pattern] of rows) {
    const cards = deck.split("\n");
    const line = cards.findIndex((card) => card.endsWith(HERE)) + 1;
    const { diagnostics, messages } = machineRoom(deck.replace(`${HERE}\n`, "\n"));
    t.deepEqual(
      diagnostics.map((each) => each.line),
      [line],
      `${title}: once, on line ${line}`,
    );
    t.match(messages, pattern, title);
  }
  t.end();
}

export function checkAccepted(t: Test, rows: readonly (readonly [string, string])[]) {
  for (const [title, deck] of rows) t.equal(machineRoom(deck).messages, "", title);
  t.end();
}

/** Decks in which the card that is changed or added is the one reported. */
export const card = (old: string, text: string) => replacing(old, `${text}\0`).replace(/\0(.*)/, "$1 <");
export const entry = (text: string) => withData(`${text} <`);
export const sentence = (text: string) => withProcedure(`${text} <`);
const times = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n + 1)).join("\n");
export const tables = (count: number) => times(count, (n) => `02 T${n} OCCURS 2 TIMES PICTURE X.`);

export function withTapes(count: number, mark = "") {
  const selects = times(count, (n) => `           SELECT F${n} ASSIGN TAPE${n + 1}.`);
  const files = times(
    count,
    (n) => `       FD  F${n} LABEL RECORDS OMITTED DATA RECORDS R${n}.\n       01  R${n} PICTURE X.`,
  );
  return replacing("TAPE1.", `TAPE1.\n${selects}${mark}`).replace(
    "       WORKING",
    `${files}\n       WORKING`,
  );
}

export const performing = (text: string) => withProcedure(text.replaceAll(" / ", "\n"));
