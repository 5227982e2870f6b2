/** A headless machine room: compile a deck, load cards, mount reels, give replies, run, and read what came out. */
import type { Compilation } from "../../compiler/compilation.ts";
import { compile, loadProfile } from "../../console/api.ts";
import { TextHopper } from "../../console/media/hopper.ts";
import { describeDiagnostics } from "../../console/reports/diagnostics.ts";
import { Symbols } from "../../console/reports/symbols.ts";
import { driveNamed } from "../../console/running/host-room.ts";
import { memoryRoom } from "../../console/running/memory-room.ts";
import { type Instructions, Run } from "../../console/running/run.ts";
import type { Disc } from "../../emulator/disc/disc.ts";
import type { Language, Profile } from "../../emulator/profile/profile.ts";
import type { MemoryReel } from "../../emulator/tape/memory-reel.ts";
import { deckOf, type Fragment } from "./decks.ts";
import { MemoryRack } from "./memory-rack.ts";

/** It is always 10:30 on 1 May 1969 here. */
const NOW = { epochMilliseconds: Date.UTC(1969, 4, 1, 10, 30), offsetMinutes: 0 };
/** An endless loop fails its test and does not hang it. */
const PATIENCE_MILLISECONDS = 20_000;

type Deck = string | Fragment;

export interface Setting {
  readonly machine?: string | Profile;
  readonly core?: number;
  readonly language?: Language;
  readonly free?: boolean;
  /** COPY members, by NAME or LIBRARY/NAME. */
  readonly library?: Readonly<Record<string, string>>;
}

/** The first deck is called test.cob, and the others sub1.cob, sub2.cob and so on. */
export function machineRoom(decks: Deck | readonly Deck[], setting: Setting = {}): TestRoom {
  return new TestRoom([decks].flat(), setting);
}

/** The same, on `spirit`, where DISPLAY goes to the paper. */
export const cobol85 = (decks: Deck | readonly Deck[], setting: Setting = {}) =>
  machineRoom(decks, { machine: "spirit", ...setting });

class TestRoom {
  readonly profile: Profile;
  readonly compilation: Compilation;
  readonly #reels = new Map<number, MemoryReel>();
  readonly #shelved: MemoryReel[] = [];
  readonly #replies: string[] = [];
  readonly #switches = new Set([0]);
  #cards: string | undefined;
  #disc: Disc | undefined;

  constructor(decks: readonly Deck[], { machine = "mini", core, language, free, library = {} }: Setting) {
    this.profile = typeof machine === "string" ? loadProfile(machine, { core }) : machine;
    const sources = decks.map((deck, at) => ({
      name: at === 0 ? "test.cob" : `sub${at}.cob`,
      text: typeof deck === "string" ? deck : deckOf(deck, this.profile.names.computers[0]),
    }));
    const member = (name: string) => (name in library ? { name, text: library[name] ?? "" } : undefined);
    this.compilation = compile(sources, {
      profile: this.profile,
      language,
      free,
      library: (name, folder) => member(folder ? `${folder}/${name}` : name),
      date: new Date(NOW.epochMilliseconds),
    });
  }

  /** Each diagnostic with its `rule`, `message`, `severity`, `line`, and the trimmed `card` that it is on. */
  get diagnostics() {
    const cards = this.compilation.units.flatMap(({ text }) => text.cards);
    return this.compilation.diagnostics.map(({ at, ...rest }) => ({
      ...rest,
      line: at.line,
      card: cards.find(({ file, line }) => file === at.file && line === at.line)?.image.trim(),
    }));
  }

  /** The diagnostics as the terminal shows them. */
  get messages(): string {
    return describeDiagnostics(this.compilation);
  }

  get program() {
    if (!this.compilation.object) throw new Error(`The deck has errors:\n${this.messages}`);
    return this.compilation.object;
  }

  cards(...lines: string[]): this {
    this.#cards = lines.join("\n");
    return this;
  }

  mount(unit: string, reel: MemoryReel): this {
    const drive = driveNamed(unit, this.profile);
    if (!drive) throw new Error(`There is no drive ${unit}.`);
    this.#reels.set(drive, reel);
    return this;
  }

  /** Puts reels where the operator can MOUNT them. */
  shelve(...reels: MemoryReel[]): this {
    this.#shelved.push(...reels);
    return this;
  }

  /** Without this, each run has an empty disc. */
  disc(disc: Disc): this {
    this.#disc = disc;
    return this;
  }

  reply(...replies: string[]): this {
    this.#replies.push(...replies);
    return this;
  }

  /** Switch 0, the debugging switch, is on to begin with. */
  switch(number: number, on = true): this {
    this.#switches[on ? "add" : "delete"](number);
    return this;
  }

  /** Loads the program into a fresh machine without starting it. */
  load(instructions: Instructions = {}) {
    const memory = memoryRoom();
    const room = {
      ...memory,
      hopper: this.#cards === undefined ? undefined : new TextHopper("test.cards", this.#cards),
      reels: this.#reels,
      rack: new MemoryRack([...this.#reels.values(), ...this.#shelved]),
      disc: this.#disc ?? memory.disc,
      switches: this.#switches,
      now: () => NOW,
    };
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    const watch = () =>
      Date.now() > deadline ? { kind: "hung", message: "The test's patience ran out." } : undefined;
    const run = new Run(this.profile, this.program, room, { replies: this.#replies, watch, ...instructions });
    return { room, machine: run.machine, finish: () => run.finish() };
  }

  /** Runs to the end on a fresh machine. Throws if the deck has errors. */
  run(instructions: Instructions = {}) {
    const { room, machine, finish } = this.load(instructions);
    const outcome = finish();
    const symbols = new Symbols(machine);
    const find = (name: string, subscripts: number[]) => {
      const item = this.program.map.items.find((each) => each.name === name);
      const found = item && symbols.locate(item, subscripts);
      if (!found) throw new Error(`There is no item ${name} with ${subscripts.length} subscripts.`);
      return found;
    };
    return {
      ...outcome,
      machine,
      rack: room.rack,
      paper: room.paper.text,
      /** The paper, line by line. */
      lines: room.paper.text.replace(/\n$/, "").split("\n"),
      punched: room.punch.text,
      typed: room.typewriter.pieces.map(({ text }) => text),
      /** The failure report, or nothing. */
      report: outcome.fault?.report ?? "",
      /** An item at the end of the run, as the trace shows it: -12.50, or "TEXT" in its quotation marks. */
      value: (name: string, ...subscripts: number[]) => symbols.valueOf(find(name, subscripts)),
      /** An item's characters. */
      text: (name: string, ...subscripts: number[]) => {
        const { address, length } = find(name, subscripts);
        return this.profile.code.decode(
          machine.processor.core.characters.subarray(address, address + length),
        );
      },
    };
  }
}
