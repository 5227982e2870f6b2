/** What the operator has chosen to look at. None of it affects the machine. */
import { lineOf, sameLine } from "../session/deck.ts";
import type { Session } from "../session/session.ts";
import type { Key } from "./key.ts";
import { Viewport } from "./viewport.ts";

/** In the order that Tab takes them. */
const PANES = ["source", "data", "printer", "typewriter", "orders", "core", "reader", "tapes"] as const;
export type Pane = (typeof PANES)[number];

export class View {
  focus: Pane = "source";
  /** The pane with the focus has the whole screen. */
  zoomed = false;
  /** The place among the deck's cards that the arrow keys have moved to. */
  cursor: number | undefined;
  readonly #viewports = new Map<Pane, Viewport>();

  viewport(pane: Pane): Viewport {
    const viewport = this.#viewports.get(pane) ?? new Viewport();
    this.#viewports.set(pane, viewport);
    return viewport;
  }

  moveFocus(by: 1 | -1): void {
    this.focus = PANES.at((PANES.indexOf(this.focus) + by) % PANES.length) ?? "source";
  }

  /** Gives a pane the whole screen, or takes it back. */
  toggleZoom(pane: Pane): void {
    if (this.zoomed && this.focus === pane) this.showRoom();
    else [this.focus, this.zoomed] = [pane, true];
  }

  showRoom(): void {
    this.focus = "source";
    this.zoomed = false;
  }

  /** The machine is about to move, so the eye should go with it. */
  follow(): void {
    this.cursor = undefined;
    for (const viewport of this.#viewports.values()) viewport.follow();
  }

  /** The card that the source pane is kept at: the cursor's, the next statement's, or the first with an error. */
  anchor({ deck, loaded }: Session): number {
    if (this.cursor !== undefined) return this.cursor;
    const statement = loaded?.job.symbols.statementAt();
    const error = deck.remarks.find(({ severity }) => severity === "error");
    const line = statement && deck.program ? lineOf(deck.program, statement) : error;
    return Math.max(
      deck.cards.findIndex((card) => sameLine(card, line)),
      0,
    );
  }

  /** False if the key is not one that scrolls. */
  scroll(key: Key, session: Session): boolean {
    const viewport = this.viewport(this.focus);
    const rows = this.focus === "source" ? viewport.rowsFor(key) : undefined;
    if (rows === undefined) return viewport.scroll(key);
    this.cursor = Math.max(Math.min(this.anchor(session) + rows, session.deck.cards.length - 1), 0);
    return true;
  }
}
