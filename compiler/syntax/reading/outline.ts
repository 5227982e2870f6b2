/** The headers of a program: which lies within which, in what order, and how one is recognised. */
import type { Span } from "../../source/span.ts";
import type { Reader } from "./reader.ts";

/** Each header in its proper order, with the one that it lies within. */
export const OUTLINE: ReadonlyMap<string, string | undefined> = new Map([
  ["IDENTIFICATION DIVISION", undefined],
  ["PROGRAM-ID", "IDENTIFICATION DIVISION"],
  ["AUTHOR", "IDENTIFICATION DIVISION"],
  ["INSTALLATION", "IDENTIFICATION DIVISION"],
  ["DATE-WRITTEN", "IDENTIFICATION DIVISION"],
  ["DATE-COMPILED", "IDENTIFICATION DIVISION"],
  ["SECURITY", "IDENTIFICATION DIVISION"],
  ["REMARKS", "IDENTIFICATION DIVISION"],
  ["ENVIRONMENT DIVISION", undefined],
  ["CONFIGURATION SECTION", "ENVIRONMENT DIVISION"],
  ["SOURCE-COMPUTER", "CONFIGURATION SECTION"],
  ["OBJECT-COMPUTER", "CONFIGURATION SECTION"],
  ["SPECIAL-NAMES", "CONFIGURATION SECTION"],
  ["INPUT-OUTPUT SECTION", "ENVIRONMENT DIVISION"],
  ["FILE-CONTROL", "INPUT-OUTPUT SECTION"],
  ["I-O-CONTROL", "INPUT-OUTPUT SECTION"],
  ["DATA DIVISION", undefined],
  ["FILE SECTION", "DATA DIVISION"],
  ["WORKING-STORAGE SECTION", "DATA DIVISION"],
  ["LINKAGE SECTION", "DATA DIVISION"],
  ["COMMUNICATION SECTION", "DATA DIVISION"],
  ["REPORT SECTION", "DATA DIVISION"],
  ["PROCEDURE DIVISION", undefined],
]);

const ORDER = [...OUTLINE.keys()];

/** How many words the header at a place has, or 0 if there is none. */
export function headerLength(reader: Reader, place: number): number {
  const [type, following] = [reader.typeAt(place), reader.typeAt(place + 1)];
  if (following === "DIVISION" || following === "SECTION") {
    return type === "ID" || OUTLINE.has(`${type} ${following}`) ? 2 : 0;
  }
  if (type === "END") return following === "PROGRAM" ? 2 : 0;
  return OUTLINE.has(type) ? 1 : 0;
}

/** The headers that one program has had so far. */
export class Outline {
  readonly written = new Map<string, Span>();
  /** The header that the next entry comes under. */
  current = "";
  readonly #supposed = new Set<string>();
  readonly #reader: Reader;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** It has been written, or its absence has been reported. */
  has(header: string): boolean {
    return this.written.has(header) || this.#supposed.has(header);
  }

  enter(header: string, at: Span): void {
    const earlier = this.written.get(header);
    this.current = header;
    if (earlier) {
      const message = `This program already has ${header}, on line ${earlier.line}. Take one of the two out.`;
      this.#reader.error("header-order", at, message);
      return;
    }
    if (!this.#supposed.has(header)) this.#checkOrder(header, at);
    this.#require(OUTLINE.get(header), at);
    this.written.set(header, at);
  }

  /** Goes on as if a header had been written before an entry that needs it. */
  suppose(header: string, at: Span): void {
    this.current = header;
    this.#require(header, at);
  }

  #require(header: string | undefined, at: Span): void {
    const missing: string[] = [];
    for (let each = header; each && !this.has(each); each = OUTLINE.get(each)) {
      this.#supposed.add(each);
      if (!this.#forgives(each, at)) missing.unshift(`${each}.`);
    }
    if (missing.length === 0) return;
    const what = missing.length === 1 ? "A header is" : "Some headers are";
    const message = `${what} missing. Before this line, write ${missing.join(" and then ")}`;
    this.#reader.error("missing-header", at, message);
  }

  #forgives(header: string, at: Span): boolean {
    if (this.#reader.mini) return false;
    if (header === "IDENTIFICATION DIVISION") this.#reader.use("identification-omitted", at);
    else if (header === "CONFIGURATION SECTION") this.#reader.use("configuration-header-omitted", at);
    else return false;
    return true;
  }

  /** A header is held only against those beside it, so that one division out of place is one error. */
  #checkOrder(header: string, at: Span): void {
    const parent = OUTLINE.get(header);
    const after = ORDER.slice(ORDER.indexOf(header) + 1).filter((each) => this.written.has(each));
    const isAway = parent !== undefined && this.written.has(parent) && !this.#isOpen(parent);
    const later = after.find((each) => isAway || OUTLINE.get(each) === parent);
    if (!later || (parent === "IDENTIFICATION DIVISION" && header !== "PROGRAM-ID" && !isAway)) return;
    if (parent === "CONFIGURATION SECTION" && !isAway && !this.#reader.mini) {
      this.#reader.use("configuration-misordered", at);
      return;
    }
    const line = this.written.get(later)?.line;
    const message = `${header} must come before ${later}, which is on line ${line}. Move it there, with all that belongs to it.`;
    this.#reader.error("header-order", at, message);
  }

  /** Whether the latest header lies within this one, or is this one. */
  #isOpen(header: string): boolean {
    let each = [...this.written.keys()].at(-1);
    while (each && each !== header) each = OUTLINE.get(each);
    return each === header;
  }
}
