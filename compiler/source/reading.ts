/** What the passes of the reader share. */
import type { Context } from "../compilation.ts";
import type { SourceElement } from "./elements.ts";
import type { Span } from "./span.ts";
import type { ElementUse } from "./word.ts";

/** Words and cards that COPY and REPLACE may add to one deck. */
const GROWTH_LIMIT = 2_000_000;

export class Reading {
  readonly context: Context;
  readonly uses: ElementUse[] = [];
  /** Text is missing or cannot be made out, so that anything more that was said would be a cascade. */
  abandoned = false;
  readonly #latest = new Map<SourceElement, Span>();
  #growth = 0;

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

  /** Whether the text may grow by so much. The first refusal is reported. */
  mayGrow(amount: number, at: Span): boolean {
    if (this.#growth > GROWTH_LIMIT) return false;
    this.#growth += amount;
    if (this.#growth <= GROWTH_LIMIT) return true;
    this.abandon(
      "source-too-large",
      at,
      "COPY and REPLACE have added over two million words and cards to this deck, which is the limit. " +
        "Look for members that copy one another many times over, or divide the program.",
    );
    return false;
  }
}
