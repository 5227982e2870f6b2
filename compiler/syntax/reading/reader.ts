/** The parser's place among the tokens, and its way of handing a piece of them to the grammar. */
import type { Context } from "../../compilation.ts";
import type { Span } from "../../source/span.ts";
import type { ElementUse, SourceText } from "../../source/word.ts";
import type { Yields } from "../grammar/cobol.generated.ts";
import { build, type Derivation, derive, type Impasse, type Start } from "../grammar/derivation.ts";
import { exceedsLimits } from "../mistakes/limits.ts";
import { withoutStrayStops, withSpacesMended } from "../mistakes/punctuation.ts";
import { repair } from "../mistakes/repair.ts";
import { type Declarations, declarationsIn } from "../words/declarations.ts";
import { type Token, tokensOf } from "../words/tokens.ts";
import type { StructuralElement } from "./elements.ts";
import { type Piece, spanOfPiece } from "./piece.ts";

export class Reader {
  readonly context: Context;
  readonly mini: boolean;
  readonly free: boolean;
  readonly declared: Declarations;
  readonly tokens: Token[];
  readonly uses: ElementUse[] = [];
  /** The names in pieces that could not be read. */
  readonly spoiled = new Set<string>();
  /** The reserved words that have been reported as names. */
  readonly misused = new Set<string>();
  place = 0;
  /** The last piece that could not be read. */
  #lastFault?: Span;
  readonly #shapes = new Map<string, Derivation | Impasse>();

  constructor(text: SourceText, context: Context) {
    this.context = context;
    this.mini = context.language === "mini";
    this.free = text.free;
    const words = withoutStrayStops(text.words, context);
    this.declared = declarationsIn(words);
    this.tokens = tokensOf(withSpacesMended(words, this.declared, context), this.declared, context);
  }

  get next(): Token | undefined {
    return this.tokens[this.place];
  }

  /** Empty beyond either end. */
  typeAt(place: number): string {
    return this.tokens[place]?.type ?? "";
  }

  /** Takes the next token and those after it, up to a place. */
  take(end: number): Piece {
    const first = this.next;
    if (!first) throw new RangeError("There is no token to take");
    const piece: Piece = [first, ...this.tokens.slice(this.place + 1, end)];
    this.place += piece.length;
    return piece;
  }

  /** The first place after `from` that `stops` a piece, or else the end. */
  find(stops: (place: number) => boolean, from = this.place): number {
    let place = from + 1;
    while (place < this.tokens.length && !stops(place)) place++;
    return place;
  }

  derive(start: Start, tokens: readonly Token[]): Derivation | Impasse {
    const types = tokens.map(({ type }) => type);
    const shape = `${start} ${types.join(" ")}`;
    const known = this.#shapes.get(shape) ?? derive(start, types);
    this.#shapes.set(shape, known);
    return known;
  }

  parses(start: Start, tokens: readonly Token[]): boolean {
    return "steps" in this.derive(start, tokens);
  }

  /** A mistake is reported, and mended if its cure is plain. Otherwise there is no result. */
  read<Rule extends Start>(start: Rule, piece: Piece): Yields[Rule] | undefined {
    if (exceedsLimits(piece, this)) return undefined;
    const derivation = this.derive(start, piece);
    if ("steps" in derivation) return build<Rule>(derivation, piece, this.uses);
    const mended = repair(start, piece, derivation, this);
    if (!mended) this.#lastFault = spanOfPiece(piece);
    return mended && this.read(start, mended);
  }

  /** Whether a piece that could not be read ends on this line, so that what follows may be the rest of it. */
  followsFault({ file, line }: Span): boolean {
    return this.#lastFault?.endLine === line && this.#lastFault.file === file;
  }

  use(element: StructuralElement, at: Span): void {
    this.uses.push({ element, at });
  }

  error(rule: string, at: Span, message: string): void {
    this.context.diagnostics.error(rule, at, message);
  }

  spoil(piece: Piece): void {
    const words = piece.filter(({ kind }) => kind === "word").map(({ text }) => text);
    // Two words may be the halves of one name.
    for (const word of [...words, words.slice(0, 2).join(""), words.slice(0, 2).join("-")])
      this.spoiled.add(word);
  }
}
