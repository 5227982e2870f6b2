/** One reading of the deck that is being ported, and the edits that one alteration makes to it. */
import type { Language, Profile } from "../../emulator/profile/profile.ts";
import type { Program } from "../analysis/model.ts";
import { LONGEST_WORD } from "../mini/words.ts";
import { INDICATOR, MARGIN_A, MARGIN_B, MARGIN_R } from "../source/layout/cards.ts";
import { contains, type Span } from "../source/span.ts";
import type { SourceText, Word } from "../source/word.ts";
import { type Edit, type PortedCard, repunch } from "./cards.ts";

export interface Route {
  /** The machine that the deck was written for. */
  readonly from: Profile;
  readonly to: Profile;
  readonly language: Language;
}

export interface Finding {
  /** `undecided` is for a person to settle. */
  readonly kind: "changed" | "caution" | "undecided";
  readonly rule: string;
  readonly message: string;
  readonly at: Span;
}

/** The deck as it was last read. Several alterations may look at one reading, if they change nothing. */
export interface Reading {
  readonly file: string;
  readonly cards: readonly PortedCard[];
  readonly text: SourceText;
  readonly programs: readonly Program[];
  /** The images of the deck's own cards and the words on them, without those of COPY members. */
  readonly images: readonly string[];
  readonly words: readonly Word[];
}

export type Alteration = (draft: Draft, program: Program) => void;

/** A new card, with its text at a place counted from 0. */
export const cardAt = (place: number, text: string): string => " ".repeat(place) + text;
export const inAreaA = (text: string): string => cardAt(MARGIN_A, text);
export const inAreaB = (text: string): string => cardAt(MARGIN_B, text);

export const startOf = (at: Span): Span => ({ ...at, endLine: at.line, endColumn: at.column });
export const endOf = (at: Span): Span => ({ ...at, line: at.endLine, column: at.endColumn });
const between = (one: Span, other: Span): Span => ({
  ...endOf(one),
  endLine: other.line,
  endColumn: other.column,
});

export class Draft {
  readonly route: Route;
  readonly text: SourceText;
  readonly programs: readonly Program[];
  readonly findings: Finding[] = [];
  readonly #file: string;
  readonly #cards: readonly PortedCard[];
  readonly #images: readonly string[];
  readonly #words: readonly Word[];
  #taken: Set<string> | undefined;
  readonly #lastNumbers = new Map<string, number>();
  readonly #edits = new Map<number, Edit[]>();

  constructor(route: Route, { file, cards, text, programs, images, words }: Reading) {
    this.route = route;
    this.text = text;
    this.programs = programs;
    this.#file = file;
    this.#cards = cards;
    this.#images = images;
    this.#words = words;
  }

  get isEdited(): boolean {
    return this.#edits.size > 0;
  }

  /** The most characters in a name that is made up. */
  get wordLength(): number {
    return Math.min(this.route.to.quirks.wordLength ?? LONGEST_WORD, LONGEST_WORD);
  }

  remark(kind: Finding["kind"], rule: string, at: Span, message: string): void {
    this.findings.push({ kind, rule, at, message });
  }

  /** Replaces some words, and says so. */
  change(rule: string, at: Span, text: string): void {
    this.replace(at, text);
    this.remark("changed", rule, at, `${this.textOf(at)} is now ${text}.`);
  }

  /** Takes out some words, and says so. */
  drop(rule: string, at: Span): void {
    this.remove(at);
    this.remark("changed", rule, at, `${this.textOf(at)} is removed.`);
  }

  /** Takes a name for the caller's use, unless the deck has it already. */
  claim(name: string): boolean {
    this.#taken ??= new Set(this.text.words.map(({ text }) => text));
    return !this.#taken.has(name) && Boolean(this.#taken.add(name));
  }

  /** A name that the deck does not have: the stem, cut to fit, and a number. */
  coin(stem: string, length = this.wordLength): string {
    for (let number = (this.#lastNumbers.get(stem) ?? 0) + 1; ; number++) {
      const suffix = number < 10 ** (length - 1) ? String(number) : number.toString(36).toUpperCase();
      const name = stem.slice(0, Math.max(1, length - suffix.length)) + suffix;
      this.#lastNumbers.set(stem, number);
      if (this.claim(name)) return name;
    }
  }

  wordsIn(at: Span): readonly Word[] {
    if (at.file === this.#file) return this.#words.slice(this.#placeOf(at), this.#placeOf(endOf(at)));
    // A member may have been copied more than once.
    const within = this.text.words.filter((word) => contains(at, word.at));
    return [...new Map(within.map((word) => [`${word.at.line} ${word.at.column}`, word])).values()];
  }

  /** As it was punched, but on one line. */
  textOf(at: Span): string {
    return this.wordsIn(at)
      .map((word, place) => (place > 0 && word.spaced ? " " : "") + this.#spelling(word))
      .join("");
  }

  replace(at: Span, text: string): void {
    if (at.file !== this.#file) return;
    if (at.line === at.endLine) this.#edit(at.line, at.column - 1, at.endColumn - 1, text);
    else this.#replaceAcrossCards(at, text);
  }

  /** A full stop that follows goes with the text, so as not to be left on a card by itself. */
  #replaceAcrossCards(at: Span, text: string): void {
    const stop = this.#stopAfter(at);
    const end = (stop?.at ?? at).endColumn - 1;
    this.#edit(at.line, at.column - 1, Number.POSITIVE_INFINITY, stop ? `${text}.` : text);
    for (const line of this.#linesOf(at).filter((each) => each > at.line)) {
      if (line === at.endLine) this.#edit(line, 0, end, " ".repeat(end));
      else this.#edit(line, 0, Number.POSITIVE_INFINITY, "");
    }
  }

  /** Takes out some words, and closes the gap. */
  remove(at: Span): void {
    if (at.file !== this.#file) return;
    const previous = this.#words[this.#placeOf(at) - 1];
    const next = this.#words[this.#placeOf(endOf(at))];
    if (previous && (previous.at.endLine === at.line || this.#stopAfter(at))) {
      this.replace(between(previous.at, endOf(at)), "");
    } else {
      this.replace(next?.at.line === at.endLine ? between(startOf(at), next.at) : at, "");
    }
  }

  insertBefore(at: Span, cards: readonly string[]): void {
    this.replace(startOf(at), `\n${cards.join("\n")}\n${cardAt(this.indentOf(at), "")}`);
  }

  insertAfter(at: Span, cards: readonly string[]): void {
    this.replace(endOf(at), `\n${cards.join("\n")}\n${inAreaB("")}`);
  }

  /** Puts a full stop after a statement, once however often it is asked for. */
  endSentence(at: Span): void {
    const text = `.\n${inAreaB("")}`;
    const done = this.#edits
      .get(at.endLine)
      ?.some((edit) => edit.start === at.endColumn - 1 && edit.text === text);
    if (!done) this.replace(endOf(at), text);
  }

  /** Where the words would stand if they had a card to themselves. */
  indentOf(at: Span): number {
    const first = this.#words[this.#placeOf({ ...at, column: 1 })];
    const start = first?.at.line === at.line ? first.at.column : at.column;
    return start === at.column ? start - 1 : Math.max(start - 1, MARGIN_B) + 4;
  }

  comment(text: string): string {
    return this.text.free ? `*> ${text}` : cardAt(INDICATOR, `* ${text}`);
  }

  commentOut(at: Span): void {
    if (at.file !== this.#file) return;
    for (const line of this.#linesOf(at)) {
      const start = line === at.line ? at.column - 1 : this.text.free ? 0 : MARGIN_A;
      const mark = this.text.free ? "*> " : cardAt(INDICATOR, "*").padEnd(start);
      this.#edit(line, start, start, `\n${mark}`);
    }
    this.replace(endOf(at), `\n${inAreaB("")}`);
  }

  /** The deck with the edits made. */
  cards(): PortedCard[] {
    this.#keepContinuedWords();
    return this.#cards.flatMap((card, place) => {
      const edits = this.#edits.get(place + 1);
      return edits ? repunch(card, this.#images[place] ?? "", edits, this.text.free) : card;
    });
  }

  /** A continued literal takes in its card's blanks up to margin R, so it must stay in its columns. */
  #keepContinuedWords(): void {
    for (const { at } of this.#words.filter(({ at, kind }) => kind === "string" && at.line < at.endLine)) {
      const start = at.column - 1;
      const edits = this.#edits.get(at.line);
      if (edits?.every(({ end }) => end <= start))
        this.#edit(at.line, start, start, `\n${cardAt(start, "")}`);
    }
  }

  #edit(line: number, start: number, end: number, text: string): void {
    this.#edits.set(line, [...(this.#edits.get(line) ?? []), { start, end, text }]);
  }

  #spelling({ at, kind, text }: Word): string {
    if (at.line < at.endLine || at.file !== this.#file) return kind === "string" ? quoted(text) : text;
    const image = this.#images[at.line - 1] ?? "";
    return (this.text.free ? image : image.slice(0, MARGIN_R)).slice(at.column - 1, at.endColumn - 1);
  }

  #stopAfter(at: Span): Word | undefined {
    const next = this.#words[this.#placeOf(endOf(at))];
    return next?.kind === "full-stop" && next.at.line === at.endLine ? next : undefined;
  }

  /** The lines that the span's words are on, which leaves out comment cards. */
  #linesOf(at: Span): number[] {
    const lines = new Set([at.line]);
    for (const word of this.wordsIn(at)) {
      for (let line = word.at.line; line <= word.at.endLine; line++) lines.add(line);
    }
    return [...lines.add(at.endLine)];
  }

  /** Of the first word that starts at the start of the span, or later. */
  #placeOf({ line, column }: Span): number {
    let [low, high] = [0, this.#words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const at = this.#words[middle]?.at;
      if (at && (at.line - line || at.column - column) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
