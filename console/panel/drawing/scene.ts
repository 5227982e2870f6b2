/** What each pane is drawn from. */
import type { View } from "../controls/view.ts";
import type { Loaded, Session } from "../session/session.ts";
import type { Canvas } from "./canvas.ts";

export interface Scene extends Loaded {
  readonly session: Session;
  readonly view: View;
}

/** Draws the inside of a pane, and gives a few words for its title bar. */
export type PaneDrawing = (canvas: Canvas, scene: Scene) => string;
