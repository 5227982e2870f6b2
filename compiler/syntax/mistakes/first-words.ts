/** Entries whose first word, which says what they are, is missing or mistyped. */
import type { Piece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import { standIn } from "../words/tokens.ts";
import { LONGEST_MENDED } from "./limits.ts";

/** O1 for 01, or 01NAME for 01 NAME. */
function withLevel([first, ...rest]: Piece, reader: Reader): Piece | undefined {
  const [, written, name] = /^([O\d]\d)([A-Z].*)?$/.exec(first.text) ?? [];
  if (!written) return undefined;
  const level = written.replace("O", "0");
  const named = name ? [{ ...first, text: name, startsLine: false }] : [];
  const whole: Piece = [{ ...first, type: "integer", text: level }, ...named, ...rest];
  if (!reader.parses("DataDescription", whole)) return undefined;
  const message = name
    ? `A space must follow the level number. Write ${level} ${name}.`
    : `${written} begins with the letter O, and a level number is all digits. Write ${level}.`;
  reader.error("syntax", first.at, message);
  return whole;
}

/** Supplies a SELECT or an FD that has been left off. */
function withIndicator(piece: Piece, header: string, reader: Reader): Piece | undefined {
  const [first] = piece;
  const [word, rule] =
    header === "FILE-CONTROL" ? (["SELECT", "Select"] as const) : (["FD", "fileEntry"] as const);
  const whole: Piece = [standIn(word, first), ...piece];
  if (piece.length < 4 || !reader.parses(rule, whole)) return undefined;
  reader.error("syntax", first.at, `This entry begins with the word ${word}. Write it before ${first.text}.`);
  return whole;
}

/** The entry as it was meant, under the given header. */
export function withFirstWord(piece: Piece, header: string, reader: Reader): Piece {
  if (piece[0].type !== "name" || piece.length > LONGEST_MENDED) return piece;
  return (
    (header.endsWith("SECTION") && withLevel(piece, reader)) ||
    (withIndicator(piece, header, reader) ?? piece)
  );
}
