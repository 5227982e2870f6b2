/** When a piece does not parse, looks for the one wrong word: a keyword used as a name, or a misspelt one. */
import { nearest } from "../../suggestion.ts";
import type { Impasse, Start } from "../grammar/derivation.ts";
import { lastOf, type Piece, spanOfPiece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import { isKeyword, isReserved } from "../words/reserved.ts";
import { retyped, standIn, type Token } from "../words/tokens.ts";
import { explain, reportMisspelling } from "./explanation.ts";
import { formOf, isInForm } from "./forms.ts";
import { laterCobol } from "./later-cobol.ts";
import { LONGEST_MENDED, MOST_EXPLAINED } from "./limits.ts";
import { reportReservedName } from "./reserved-names.ts";

/** How far before the impasse the wrong word may lie. */
const REACH = 4;

interface Attempt {
  readonly start: Start;
  readonly piece: Piece;
  readonly impasse: Impasse;
  readonly reader: Reader;
}

/** Reports the mistake, and gives the piece as it was meant if that is plain. It may have further mistakes. */
export function repair(start: Start, piece: Piece, impasse: Impasse, reader: Reader): Piece | undefined {
  const attempt = { start, piece, impasse, reader };
  if (piece.some(({ kind }) => kind === "faulty")) return undefined;
  const short = piece.length <= LONGEST_MENDED;
  const reread = short ? (withKnownName(attempt) ?? withOperator(attempt)) : undefined;
  if (reread) return reread;
  if (isExplained(attempt)) return undefined;
  if (reader.context.diagnostics.errorCount >= MOST_EXPLAINED) {
    explain(start, piece, { place: impasse.place, expected: new Set() }, reader);
    return undefined;
  }
  const mended =
    short && !laterCobol(piece)
      ? (withKeyword(attempt) ?? withoutHyphen(attempt) ?? withReservedName(attempt))
      : undefined;
  if (!mended) explain(start, piece, impasse, reader);
  return mended;
}

/** Whether an earlier error on the same line is the likely cause. */
function isExplained({ piece, impasse, reader }: Attempt): boolean {
  const { at } = piece[impasse.place] ?? lastOf(piece);
  const { diagnostics } = reader.context;
  return (
    reader.followsFault(piece[0].at) ||
    (diagnostics.hasErrorWithin({ ...at, column: 1 }) && diagnostics.hasErrorWithin(spanOfPiece(piece)))
  );
}

/** `A -1` is commonly written for `A - 1`. */
function withOperator({ piece, impasse: { place, expected }, reader }: Attempt): Piece | undefined {
  const number = piece[place];
  const sign = number?.type === "number" ? number.text.charAt(0) : "";
  if (!number || !expected.has(sign) || sign === ".") return undefined;
  reader.use("sign-as-operator", number.at);
  return replaced(piece, place, standIn(sign, number), { ...number, text: number.text.slice(1) });
}

/** The tokens that may be at fault, the likeliest first. */
function suspects({ piece, impasse }: Attempt): [number, Token][] {
  return [...piece.entries()].slice(Math.max(impasse.place - REACH, 0), impasse.place + 1).reverse();
}

function replaced(piece: Piece, place: number, ...tokens: Token[]): Piece {
  const [first = piece[0], ...rest] = piece.toSpliced(place, 1, ...tokens);
  return [first, ...rest];
}

/** How many tokens make sense. */
function progress({ start, reader }: Attempt, piece: Piece): number {
  const result = reader.derive(start, piece);
  return "steps" in result ? Number.POSITIVE_INFINITY : result.place;
}

/** A keyword that this language does not reserve, or that has been reported already, is quietly a name. */
function withKnownName(attempt: Attempt): Piece | undefined {
  const { piece, impasse, reader } = attempt;
  return suspects(attempt)
    .filter(
      ([, { type }]) => isKeyword(type) && (reader.misused.has(type) || !isReserved(type, reader.context)),
    )
    .map(([place, token]) => replaced(piece, place, retyped(token, "name")))
    .find(
      (mended) => progress(attempt, mended) > impasse.place + (mended[0] === piece[0] ? 0 : piece.length),
    );
}

function withKeyword(attempt: Attempt): Piece | undefined {
  const { start, piece, impasse, reader } = attempt;
  for (const [place, token] of suspects(attempt)) {
    const couldBeSlip =
      token.type === "name" || (token.kind === "word" && place === impasse.place && token.text.length > 3);
    if (!couldBeSlip || reader.declared.names.has(token.text) || (place === 0 && start === "piece")) continue;
    const before = reader.derive(start, [...piece.slice(0, place), standIn("?", token)]);
    const expected = "expected" in before ? [...before.expected].filter(isKeyword) : [];
    const form = reader.mini ? formOf(start, piece, true) : undefined;
    const keywords = form ? expected.filter((word) => isInForm(word, form)) : expected;
    const meant = nearest(token.text, keywords);
    if (!meant) continue;
    const mended = replaced(piece, place, standIn(meant, token));
    const needed = token.type === "name" ? impasse.place : piece.length;
    if (progress(attempt, mended) <= needed && !meant.startsWith("PIC")) continue;
    reportMisspelling(token, meant, reader);
    return mended;
  }
  return undefined;
}

/** EQUAL-TO for EQUAL TO. */
function withoutHyphen(attempt: Attempt): Piece | undefined {
  const { piece, impasse, reader } = attempt;
  for (const [place, token] of suspects(attempt)) {
    const parts = token.text.split("-");
    if (token.type !== "name" || reader.declared.names.has(token.text) || !parts.every(isKeyword)) continue;
    const mended = replaced(piece, place, ...parts.map((part) => standIn(part, token)));
    if (parts.length === 1 || progress(attempt, mended) < impasse.place + parts.length) continue;
    reportMisspelling(token, parts.join(" "), reader);
    return mended;
  }
  return undefined;
}

function withReservedName(attempt: Attempt): Piece | undefined {
  const { piece, reader } = attempt;
  for (const [place, token] of suspects(attempt).slice(0, 3)) {
    if (!isKeyword(token.type) || (place === 0 && attempt.start !== "programEntry")) continue;
    const mended = replaced(piece, place, retyped(token, "name"));
    const isExtra =
      reader.parses(attempt.start, piece.toSpliced(place, 1)) && attempt.start !== "DataDescription";
    if (isExtra || !reader.parses(attempt.start, mended) || !canBeName(attempt, place)) continue;
    reportReservedName(token, reader);
    reader.spoiled.add(token.text);
    return mended;
  }
  return undefined;
}

/** Every name in a statement is declared somewhere, so a keyword that is found nowhere else is just misplaced. */
function canBeName({ start, piece, reader }: Attempt, place: number): boolean {
  if (start === "DataDescription") return place === 1 || piece[place - 1]?.type === "BY";
  return (
    start !== "piece" ||
    (reader.declared.described.has(piece[place]?.text ?? "") && place === piece.length - 1)
  );
}
