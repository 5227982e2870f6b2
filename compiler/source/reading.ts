/** What the passes of the reader share. */
import type { Context } from "../compilation.ts";
import type { SourceElement } from "./elements.ts";
import type { Span } from "./span.ts";
import type { ElementUse } from "./word.ts";

/** The words and cards of one deck, with all that COPY and REPLACE add. So many compile in 512 MB. */
const LARGEST_DECK = 600_000;

export class Reading {
  readonly context: Context;
  readonly uses: ElementUse[] = [];
  /** Text is missing or cannot be made out, so that anything more that was said would be a cascade. */
  abandoned = false;
  readonly #latest = new Map<SourceElement, Span>();
  #size = 0;

  constructor(context: Context) {
    this.context = context;
  }

  get mini(): boolean {
    return this.context.language === "mini";
  }

  /** Once for each card is enough. */
  use(element: SourceElement, at: Span): void {
    const latest = this.#latest.get(element);
    if (latest?.line === at.line && latest.file === at.file) return;
    this.#latest.set(element, at);
    this.uses.push({ element, at });
  }

  error(rule: string, at: Span, message: string): void {
    this.context.diagnostics.error(rule, at, message);
  }

  warning(rule: string, at: Span, message: string): void {
    this.context.diagnostics.warning(rule, at, message);
  }

  abandon(rule: string, at: Span, message: string): void {
    this.error(rule, at, message);
    this.abandoned = true;
  }

  /** Whether the deck has room for so many more words and cards. The first refusal is reported. */
  hasRoom(amount: number, at: Span): boolean {
    if (this.#size > LARGEST_DECK) return false;
    if (this.#size + amount <= LARGEST_DECK) return true;
    this.#size += amount;
    const advice = this.uses.some(({ element }) => element === "copy" || element === "replace")
      ? "Look for text that COPY or REPLACE puts in many times over, or divide the program."
      : "Divide the program into several, in files of their own.";
    this.abandon(
      "source-too-large",
      at,
      `This deck has over 600,000 words and cards, which is the limit. ${advice}`,
    );
    return false;
  }

  /** Takes that room, if there is any. */
  mayGrow(amount: number, at: Span): boolean {
    if (!this.hasRoom(amount, at)) return false;
    this.#size += amount;
    return true;
  }
}
