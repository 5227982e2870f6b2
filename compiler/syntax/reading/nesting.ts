/** Nests the flat pieces of a sentence with a stack. A phrase belongs to the nearest statement that can take it. */
import { type Span, spanning } from "../../source/span.ts";
import type { Head, Opener } from "../grammar/pieces.ts";
import { DEEPEST_STATEMENT } from "../mistakes/limits.ts";
import { checkPhrases, reportOrphan } from "../mistakes/phrases.ts";
import type { Statement } from "../tree/statements.ts";
import { isTerminator } from "../words/roles.ts";
import { type Piece, spanOfPiece } from "./piece.ts";
import type { Reader } from "./reader.ts";
import { accepts, assembled, isEndedBy, OPENED_BY, type Unfinished } from "./unfinished.ts";

export class Nest {
  readonly #statements: Statement[] = [];
  /** Outermost first. */
  readonly #open: Unfinished[] = [];
  readonly #reader: Reader;
  readonly #orphans: Set<string>;
  /** The sentence is nested too deeply, and the rest of it is passed over. */
  #abandoned = false;

  constructor(reader: Reader, orphans: Set<string>) {
    this.#reader = reader;
    this.#orphans = orphans;
  }

  /** The statement that the next one would be nested in. */
  get holder(): Unfinished | undefined {
    return this.#open.findLast((each) => listOf(each) !== undefined);
  }

  get awaitsStatement(): boolean {
    const top = this.#open.at(-1);
    return top !== undefined && listOf(top)?.length === 0;
  }

  /** The open statement, if any, that could take the phrase or the terminator that begins with a word. */
  awaiting(word: string, negated = false): Unfinished | undefined {
    if (isTerminator(word)) return this.#open.findLast((each) => isEndedBy(each, word.slice("END-".length)));
    const opener = OPENED_BY[word];
    const meant = opener?.kind === "outcome" ? { ...opener, negated } : opener;
    return meant && this.#open.findLast((each) => accepts(each, meant));
  }

  begin(head: Head, verb: string, piece: Piece): void {
    const top = this.#open.at(-1);
    if (top && !listOf(top)) this.#close();
    if (this.#open.length === DEEPEST_STATEMENT && !this.#abandoned) {
      const message = `Statements can be nested only ${DEEPEST_STATEMENT} deep. Move the inner ones to a paragraph, and PERFORM it.`;
      this.#reader.error("nesting-limit", piece[0].at, message);
      this.#abandoned = true;
    }
    if (this.#abandoned) return;
    const at = spanOfPiece(piece);
    const holds = verb === "IF" || (head.kind === "perform" && !head.range);
    this.#open.push({
      head,
      verb,
      verbAt: piece[0].at,
      at,
      end: at,
      body: holds ? [] : undefined,
      phrases: [],
    });
  }

  /** A `faulty` phrase has been reported already, and spoils its statement. */
  open(opener: Opener, at: Span, faulty = false): void {
    if (faulty && !this.#open.some((each) => accepts(each, opener))) return;
    const owner = this.#reach((each) => accepts(each, opener), opener, at);
    if (!owner) return;
    owner.phrases.push({ opener, at, statements: [] });
    owner.end = at;
    if (faulty) owner.head = { kind: "faulty", statements: [] };
  }

  terminate(verb: string, at: Span): void {
    const owner = this.#reach((each) => isEndedBy(each, verb), { kind: "terminator", verb }, at);
    if (!owner) return;
    owner.end = at;
    this.#close("terminator");
  }

  finish(): Statement[] {
    while (this.#open.length > 0) this.#close("full stop");
    // A list that has been pushed to keeps room for a dozen more.
    return this.#abandoned ? [] : this.#statements.slice();
  }

  /** Ends every statement within the nearest that `owns` a piece. */
  #reach(
    owns: (each: Unfinished) => boolean,
    piece: Parameters<typeof reportOrphan>[0],
    at: Span,
  ): Unfinished | undefined {
    if (this.#abandoned) return undefined;
    const owner = this.#open.findLast(owns);
    if (!owner) reportOrphan(piece, at, this.#open, this.#orphans, this.#reader);
    while (owner && this.#open.at(-1) !== owner) this.#close();
    return owner;
  }

  #close(by?: "terminator" | "full stop"): void {
    const closed = this.#open.pop();
    if (!closed || this.#abandoned) return;
    const parent = this.#open.at(-1);
    if (!checkPhrases(closed, by, this.#orphans, this.#reader))
      closed.head = { kind: "faulty", statements: [] };
    this.#noteElements(closed, parent, by === "terminator");
    ((parent && listOf(parent)) ?? this.#statements).push(assembled(closed, spanning(closed.at, closed.end)));
    if (parent) parent.end = closed.end;
  }

  #noteElements(
    { head, verb, verbAt, phrases }: Unfinished,
    parent: Unfinished | undefined,
    delimited: boolean,
  ): void {
    const reader = this.#reader;
    const isCutOff = reader.next?.type === "AT";
    if (head.kind === "read" && phrases.length === 0 && !isCutOff) reader.use("at-end-omitted", verbAt);
    for (const { opener, at } of verb === "CALL" ? phrases : []) {
      if (opener.kind === "outcome" && opener.outcome === "OVERFLOW") reader.use("call-overflow", at);
    }
    if (!parent || delimited || (verb !== "IF" && phrases.length === 0)) return;
    if (parent.verb !== "IF") reader.use("conditional-as-imperative", verbAt);
    else reader.use(verb === "IF" ? "nested-if" : "conditional-in-branch", verbAt);
  }
}

const listOf = ({ phrases, body }: Unfinished) => phrases.at(-1)?.statements ?? body;
