/** A question on the bottom line, with a small line editor for its answer. */
import { isCharacter, type Key } from "./key.ts";

const LONGEST_ANSWER = 4096;

export interface Query {
  readonly label: string;
  /** What an empty answer stands for. */
  readonly usual?: string | undefined;
  /** The whole answers that begin with what has been typed, for Tab. */
  readonly complete?: (typed: string) => readonly string[];
  answer(text: string): void | Promise<void>;
}

export class Prompt {
  readonly query: Query;
  /** The text on each side of the cursor. */
  before = "";
  after = "";
  /** What the last Tab could not choose between. */
  choices: readonly string[] = [];

  constructor(query: Query) {
    this.query = query;
  }

  get answer(): string {
    return this.before + this.after || (this.query.usual ?? "");
  }

  edit(key: Key): void {
    const { before, after } = this;
    this.choices = [];
    if (key === "tab") this.#complete();
    else if (key === "backspace") this.before = before.replace(/.$/su, "");
    else if (key === "delete") this.after = after.replace(/^./su, "");
    else if (key === "ctrl-u") this.before = "";
    else if (key === "left") this.#moveTo([...before].length - 1);
    else if (key === "right") this.#moveTo([...before].length + 1);
    else if (key === "home" || key === "ctrl-a") this.#moveTo(0);
    else if (key === "end" || key === "ctrl-e") this.#moveTo(LONGEST_ANSWER);
    else if (isCharacter(key) && before.length + after.length < LONGEST_ANSWER) this.before += key;
  }

  #moveTo(place: number): void {
    const characters = [...(this.before + this.after)];
    this.before = characters.splice(0, Math.max(place, 0)).join("");
    this.after = characters.join("");
  }

  #complete(): void {
    const choices = this.query.complete?.(this.before) ?? [];
    let [common = this.before] = choices;
    while (!choices.every((choice) => choice.startsWith(common))) common = common.slice(0, -1);
    if (common.length >= this.before.length) this.before = common;
    if (choices.length > 1) this.choices = choices;
  }
}
