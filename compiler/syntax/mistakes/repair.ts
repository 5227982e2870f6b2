/** When a piece does not parse, looks for the one wrong word: a keyword used as a name, or a misspelt one. */
import { nearest } from "../../suggestion.ts";
import type { Impasse, Start } from "../grammar/derivation.ts";
import { type Piece, type Reader, spanOfPiece } from "../reading/reader.ts";
import { isKeyword, isReserved } from "../words/reserved.ts";
import { retyped, standIn, type Token } from "../words/tokens.ts";
import { explain } from "./explanation.ts";
import { reportReservedName } from "./reserved-names.ts";

/** How far before the impasse the wrong word may lie. */
const REACH = 4;
/** Each attempt parses the piece again, so a longer one is only explained. */
const LONGEST_MENDED = 200;

interface Attempt {
  readonly start: Start;
  readonly piece: Piece;
  readonly impasse: Impasse;
  readonly reader: Reader;
}

/** Reports the mistake, and gives the piece as it was meant if that is plain. It may have further mistakes. */
export function repair(start: Start, piece: Piece, impasse: Impasse, reader: Reader): Piece | undefined {
  const attempt = { start, piece, impasse, reader };
  const short = piece.length <= LONGEST_MENDED;
  const renamed = short ? withKnownName(attempt) : undefined;
  if (renamed) return renamed;
  const { at } = piece[impasse.place] ?? piece[impasse.place - 1] ?? piece[0];
  const line = { ...at, column: 1, endLine: at.line, endColumn: at.endColumn };
  const { diagnostics } = reader.context;
  if (diagnostics.hasErrorWithin(line) && diagnostics.hasErrorWithin(spanOfPiece(piece))) return undefined;
  const mended = short ? (withKeyword(attempt) ?? withReservedName(attempt)) : undefined;
  if (!mended) explain(start, piece, impasse, reader);
  return mended;
}

/** The tokens that may be at fault, the likeliest first. */
function suspects({ piece, impasse }: Attempt): [number, Token][] {
  return [...piece.entries()].slice(Math.max(impasse.place - REACH, 0), impasse.place + 1).reverse();
}

function replaced(piece: Piece, place: number, token: Token): Piece {
  const [first = token, ...rest] = piece.with(place, token);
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
    if (token.type !== "name" || reader.declared.names.has(token.text)) continue;
    const before = reader.derive(start, [...piece.slice(0, place), standIn("?", token)]);
    const keywords = "expected" in before ? [...before.expected].filter(isKeyword) : [];
    const meant = nearest(token.text, keywords) ?? keywords.find((word) => isShortSlip(token.text, word));
    if (!meant) continue;
    const mended = replaced(piece, place, standIn(meant, token));
    if (place < impasse.place && progress(attempt, mended) <= impasse.place && !meant.startsWith("PIC"))
      continue;
    reader.error("misspelt-word", token.at, `${token.text} is not a word of COBOL. Did you mean ${meant}?`);
    return mended;
  }
  return undefined;
}

/** T0 for TO, or YB for BY. */
const isShortSlip = (written: string, word: string) =>
  written.replaceAll("0", "O") === word || (word.length === 2 && [...written].reverse().join("") === word);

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
  return (
    start !== "piece" ||
    (reader.declared.described.has(piece[place]?.text ?? "") && place === piece.length - 1)
  );
}
