/**
 * The movement of paper, written as text: a line feed for each line, a form feed for a page throw, and a
 * carriage return for an overprint. The line printer has a carriage, and so has a printed file on the disc.
 */
import type { Advancing } from "../order-code/extracodes.ts";
import type { CharacterCode } from "../profile/character-code.ts";
import type { Stacker, Undo } from "../room.ts";
import { markState } from "../undo.ts";
import { Outfeed, trimmedLength } from "./outfeed.ts";

const LINE_FEED = 0x0a;
const FORM_FEED = 0x0c;
const CARRIAGE_RETURN = 0x0d;

/**
 * What is under the type bars. `between` is the top of the paper, or the end of a line that has had its
 * line feed already: advancing one line from there, or none, reaches the same fresh line.
 */
type Line = "between" | "fresh" | "blank" | "inked" | "displayed";

interface State {
  line: Line;
  /** Blank lines that have gone by. They are written only when something follows them. */
  owed: number;
  /** Nothing is on the paper yet, and blank lines are being torn off. */
  tearing: boolean;
}

export class Carriage {
  readonly #outfeed: Outfeed;
  readonly #space: number;
  readonly #tearsOff: boolean;
  readonly #state: State;

  /** `tearsOff` leaves out the blank paper that ADVANCING feeds before the first line and after the last. */
  constructor(stacker: Stacker, code: CharacterCode, { tearsOff = false } = {}) {
    this.#outfeed = new Outfeed(stacker, code);
    this.#space = code.space;
    this.#tearsOff = tearsOff;
    this.#state = { line: "between", owed: 0, tearing: tearsOff };
  }

  /** WRITE with no ADVANCING. */
  write(codes: Uint8Array, start: number, length: number): void {
    this.keepBlankPaper();
    this.#advance(1);
    this.#strike(codes, start, length, true);
  }

  /** WRITE with ADVANCING. A length of 0 only moves the paper. */
  print(codes: Uint8Array, start: number, length: number, advancing: Advancing, lines: number): void {
    if (advancing === "after") this.#advance(lines);
    else if (advancing === "after-page") this.#throwPage();
    this.#strike(codes, start, length, length > 0 && !this.#tearsOff);
    if (advancing === "before") this.#advance(lines);
    else if (advancing === "before-page") this.#throwPage();
  }

  /** Part of a DISPLAY, which starts on a line of its own and goes on until `endLine`. */
  display(codes: Uint8Array, start: number, length: number): void {
    if (this.#state.line !== "displayed") this.endLine();
    this.#settle();
    this.#outfeed.verbatim(codes, start, length);
    this.#state.line = "displayed";
  }

  /** Gives its line feed to a line that has something on it. */
  endLine(): void {
    const state = this.#state;
    if (state.line === "between" || state.line === "fresh") return;
    this.#outfeed.byte(LINE_FEED);
    state.line = "between";
  }

  /** From here on blank lines count, as the margin of a page does. */
  keepBlankPaper(): void {
    if (this.#state.tearing) this.#state.owed = 0;
    this.#state.tearing = false;
  }

  flush(): void {
    this.#outfeed.flush();
  }

  mark(): Undo {
    return markState(this.#state, this.#outfeed.mark());
  }

  #advance(lines: number): void {
    if (lines <= 0) return;
    const state = this.#state;
    this.endLine();
    state.owed += state.line === "between" ? lines - 1 : lines;
    state.line = "fresh";
  }

  #throwPage(): void {
    this.endLine();
    this.#settle();
    this.#outfeed.byte(FORM_FEED);
    this.#state.line = "fresh";
  }

  #strike(codes: Uint8Array, start: number, length: number, evenIfBlank: boolean): void {
    const state = this.#state;
    const inked = trimmedLength(codes, start, length, this.#space);
    if (state.line === "displayed") this.endLine();
    if (state.line === "between") state.line = "fresh";
    if (inked === 0 && (!evenIfBlank || state.line === "inked")) return;
    this.#settle();
    if (state.line === "inked") this.#outfeed.byte(CARRIAGE_RETURN);
    this.#outfeed.graphics(codes, start, inked);
    state.line = inked === 0 ? "blank" : "inked";
  }

  #settle(): void {
    this.keepBlankPaper();
    for (; this.#state.owed > 0; this.#state.owed--) this.#outfeed.byte(LINE_FEED);
  }
}
