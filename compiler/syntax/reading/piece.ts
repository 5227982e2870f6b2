/** The tokens that go to the grammar together: a header, an entry, or one step of a sentence. */
import { type Span, spanning } from "../../source/span.ts";
import type { Token } from "../words/tokens.ts";

export type Piece = readonly [Token, ...Token[]];

export const lastOf = (piece: Piece): Token => piece.at(-1) ?? piece[0];

export const spanOfPiece = (piece: Piece): Span => spanning(piece[0].at, lastOf(piece).at);
