/** A list to choose from with the arrow keys. With nothing to choose, it is a page to read. */
import type { Key } from "./key.ts";
import { Viewport } from "./viewport.ts";

export interface Choice {
  readonly name: string;
  readonly description: string;
  readonly choose?: () => void | Promise<void>;
}

export class Menu {
  readonly title: string;
  readonly choices: readonly Choice[];
  readonly viewport = new Viewport();
  selected: number;

  constructor(title: string, choices: readonly Choice[], selected = 0) {
    this.title = title;
    this.choices = choices;
    this.selected = Math.max(selected, 0);
  }

  get chosen(): Choice["choose"] {
    return this.choices[this.selected]?.choose;
  }

  /** False if the key is not one that moves. */
  move(key: Key): boolean {
    const rows = this.viewport.rowsFor(key);
    if (rows === undefined) return false;
    if (!this.chosen) return this.viewport.scroll(key);
    this.selected = Math.max(Math.min(this.selected + rows, this.choices.length - 1), 0);
    return true;
  }
}
