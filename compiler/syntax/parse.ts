/** From words to the trees of programs. Every mistake of syntax is reported, and reading goes on after it. */
import type { Context } from "../compilation.ts";
import type { Span } from "../source/span.ts";
import type { ElementUse, SourceText } from "../source/word.ts";
import type { Header } from "./grammar/pieces.ts";
import { takeHeader } from "./mistakes/full-stops.ts";
import { mendHeader, skipToFirstHeader, startsProcedures } from "./mistakes/headers.ts";
import { refuseDialect } from "./mistakes/later-cobol.ts";
import { DEEPEST_PROGRAM } from "./mistakes/limits.ts";
import { checkDeclaredWords } from "./mistakes/reserved-names.ts";
import { Draft } from "./reading/draft.ts";
import { readEntry } from "./reading/entries.ts";
import { noteOmissions } from "./reading/omissions.ts";
import { headerLength } from "./reading/outline.ts";
import { spanOfPiece } from "./reading/piece.ts";
import { readProcedures } from "./reading/procedures.ts";
import { Reader } from "./reading/reader.ts";
import type { Name } from "./tree/expressions.ts";
import type { ProgramTree } from "./tree/program.ts";

export function parse(text: SourceText, context: Context): { programs: ProgramTree[]; uses: ElementUse[] } {
  const reader = new Reader(text, context);
  const deck = new Deck(reader);
  if (!refuseDialect(reader) && skipToFirstHeader(reader)) {
    checkDeclaredWords(reader);
    deck.read();
  }
  return { programs: deck.programs, uses: reader.uses };
}

class Deck {
  readonly programs: ProgramTree[] = [];
  /** The programs that have begun and not ended, outermost first. */
  readonly #open: Draft[] = [];
  readonly #reader: Reader;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  read(): void {
    const reader = this.#reader;
    for (let token = reader.next; token; token = reader.next) {
      const draft = this.#open.at(-1);
      const awaitsName = draft?.outline.current === "PROGRAM-ID" && !draft.identity;
      if (headerLength(reader, reader.place) > 0 || (!awaitsName && mendHeader(reader))) this.#readHeader();
      else if (token.type === "commentary") reader.place++;
      else if (!draft || draft.nested.length > 0) skipToFirstHeader(reader);
      else if (!startsProcedures(reader, draft.outline.current)) readEntry(reader, draft);
      else {
        draft.outline.suppose("PROCEDURE DIVISION", token.at);
        readProcedures(reader, draft);
      }
    }
    const end = reader.tokens.at(-1)?.at;
    if (end && this.#open.length > 1) this.#reportUnended(this.#open.at(-1), end);
    while (end && this.#open.length > 0) this.#close(end);
  }

  #readHeader(): void {
    const reader = this.#reader;
    const piece = takeHeader(reader);
    const at = spanOfPiece(piece);
    const header: Header = reader.read("header", piece) ?? { words: `${piece[0].type} ${piece[1]?.type}` };
    if (header.words === "END PROGRAM") {
      this.#end(header.name, at);
      return;
    }
    const draft = this.#draftFor(header.words, at);
    draft.outline.enter(header.words, at);
    if (header.words !== "PROCEDURE DIVISION") return;
    draft.using = header.using ?? [];
    readProcedures(reader, draft);
  }

  /** A second Identification Division begins another program. */
  #draftFor(header: string, at: Span): Draft {
    const current = this.#open.at(-1);
    const identifies = header === "IDENTIFICATION DIVISION" || header === "PROGRAM-ID";
    const isPast = current?.outline.has("PROGRAM-ID") && current.outline.current !== "PROGRAM-ID";
    if (current && !(identifies && isPast)) return current;
    if (current) this.#reader.use("nested-program", at);
    if (this.#open.length === DEEPEST_PROGRAM) {
      const message = `Programs can lie only ${DEEPEST_PROGRAM} deep within each other. End each with END PROGRAM before the next begins.`;
      this.#reader.error("nesting-limit", at, message);
      this.#open.length = 0;
      this.#reader.place = this.#reader.tokens.length;
      return new Draft(at, this.#reader);
    }
    const draft = new Draft(at, this.#reader);
    this.#open.push(draft);
    return draft;
  }

  #end(name: Name | undefined, at: Span): void {
    const depth = this.#open.findLastIndex(({ identity }) => identity?.name.text === name?.text);
    const innermost = this.#open.at(-1);
    const expected = innermost?.identity?.name.text;
    if (!innermost)
      this.#reader.error("end-program", at, "Every program has ended already. Take this line out.");
    else if (depth < 0 && name && expected && !this.#reader.spoiled.has(expected)) {
      const message = `The program that ends here is ${expected}, not ${name.text}. Write END PROGRAM ${expected}.`;
      this.#reader.error("end-program", name.at, message);
    } else if (depth >= 0 && depth < this.#open.length - 1) this.#reportUnended(innermost, at);
    do this.#close(at);
    while (depth >= 0 && this.#open.length > depth);
  }

  #reportUnended(draft: Draft | undefined, at: Span): void {
    if (this.#reader.mini) return;
    const message =
      `The program that begins on line ${draft?.at.line} lies within another, so each must have an end. ` +
      `Write END PROGRAM ${draft?.identity?.name.text ?? "and its name"} after its last line, and likewise for the other.`;
    this.#reader.error("end-program", at, message);
  }

  #close(end: Span): void {
    const draft = this.#open.pop();
    if (!draft) return;
    if (!draft.identity) {
      const { written } = draft.outline;
      const at = written.get("PROGRAM-ID") ?? written.get("IDENTIFICATION DIVISION") ?? draft.at;
      const message = written.has("IDENTIFICATION DIVISION")
        ? "The program has no name. After IDENTIFICATION DIVISION, write a line such as PROGRAM-ID. PAY."
        : "A program begins with IDENTIFICATION DIVISION, and then a line such as PROGRAM-ID. PAY. Put them before this line.";
      this.#reader.error("missing-header", at, message);
    }
    noteOmissions(draft, end, this.#reader);
    (this.#open.at(-1)?.nested ?? this.programs).push(draft.tree);
  }
}
