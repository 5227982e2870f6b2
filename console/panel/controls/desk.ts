/** The operator's desk: takes each key to the prompt, the menu or a command, and holds all that is to be drawn. */
import type { RunOptions } from "../../running/host-room.ts";
import { Trouble } from "../../trouble.ts";
import { Session } from "../session/session.ts";
import type { Setup } from "../session/setup.ts";
import { COMMANDS } from "./commands.ts";
import { replyQuery } from "./dialogues.ts";
import type { Key } from "./key.ts";
import type { Menu } from "./menu.ts";
import { Prompt, type Query } from "./prompt.ts";
import { View } from "./view.ts";

export interface Message {
  readonly text: string;
  readonly trouble: boolean;
}

export class Desk {
  /** Those of the command line. */
  readonly options: RunOptions;
  /** Absent until a deck has been chosen. */
  session: Session | undefined;
  view = new View();
  prompt: Prompt | undefined;
  menu: Menu | undefined;
  message: Message | undefined;
  quitting = false;
  /** A prompt has been opened for the machine's question once already, so that Esc can put it aside. */
  #asked = false;

  constructor(options: RunOptions = {}) {
    this.options = options;
  }

  get running(): boolean {
    return this.session?.loaded?.supervisor.running ?? false;
  }

  /** Keys must be given one at a time, each after the last has been dealt with. */
  press(key: Key): Promise<void> {
    this.message = undefined;
    return this.#attend(async () => {
      if (key === "ctrl-c") this.quit();
      else if (this.prompt) await this.#atPrompt(this.prompt, key);
      else if (this.menu) await this.#atMenu(this.menu, key);
      else if (this.session && !this.view.scroll(key, this.session)) {
        await COMMANDS.find(({ keys }) => keys.includes(key))?.obey(this, this.session, key);
      }
    });
  }

  /** Lets the machine run, after `elapsed` seconds. */
  turn(elapsed: number): Promise<void> {
    return this.#attend(() => {
      const supervisor = this.session?.loaded?.supervisor;
      if (!supervisor?.running) return;
      this.#asked = false;
      this.session?.turn(elapsed);
      if (supervisor.running) return;
      this.message = undefined;
      if (supervisor.question || supervisor.failure) this.view.follow();
    });
  }

  async open(setup: Setup): Promise<void> {
    const session = await Session.open(setup);
    const old = this.session;
    this.session = session;
    this.view = new View();
    old?.close();
  }

  quit(): void {
    this.quitting = true;
  }

  say(text: string, trouble = false): void {
    this.message = { text, trouble };
  }

  ask(query: Query): void {
    this.prompt = new Prompt(query);
  }

  /** Opens the typewriter for a reply, if the machine is waiting for one. */
  offerReply(): void {
    const supervisor = this.session?.loaded?.supervisor;
    const question = supervisor?.question;
    if (!question) return;
    this.#asked = true;
    if (this.view.focus !== "typewriter") this.view.showRoom();
    this.ask(
      replyQuery(question, this.session?.reelFolder, (text) => {
        this.#asked = false;
        supervisor.reply(text);
      }),
    );
  }

  async #attend(work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Trouble)) throw error;
      this.say(error.message.replace(/^cannot/, "Cannot"), true);
    }
    if (!this.prompt && !this.menu && !this.#asked) this.offerReply();
  }

  async #atPrompt(prompt: Prompt, key: Key): Promise<void> {
    if (key === "enter" || key === "escape") this.prompt = undefined;
    if (key === "enter") await prompt.query.answer(prompt.answer);
    else prompt.edit(key);
  }

  async #atMenu(menu: Menu, key: Key): Promise<void> {
    if (menu.move(key)) return;
    if (key === "enter") await menu.chosen?.();
    // With no deck there is nothing behind the menu to go back to.
    if (this.session) this.menu = this.menu === menu ? undefined : this.menu;
    else this.quitting = key === "q" || key === "escape";
  }
}
