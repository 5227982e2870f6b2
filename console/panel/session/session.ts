/** A sitting at the panel: the deck, the machine that it is loaded into, and the host's files. It needs no screen. */
import { writeFileSync } from "node:fs";
import type { TapeDrive } from "../../../emulator/tape/drive.ts";
import { type Reel, reelRequest } from "../../../emulator/tape/reel.ts";
import { type FileUse, refuseOverwrites } from "../../media/file-identity.ts";
import { troubled } from "../../media/reel-files.ts";
import { driveNamed, noSuchDrive, type RunOptions } from "../../running/host-room.ts";
import { counted } from "../../terminal/text.ts";
import { attempt, Trouble } from "../../trouble.ts";
import { type Deck, loadDeck } from "./deck.ts";
import { CARD_WANTED } from "./feed.ts";
import { Job } from "./job.ts";
import { charactersFor } from "./places.ts";
import { type HostStorage, outputsOf, readCards, requireWritable, type Setup, storageFor } from "./setup.ts";
import { Supervisor } from "./supervisor.ts";
import { Traps } from "./traps.ts";

/** Times the period's own. */
const SPEEDS = [1, 10, Number.POSITIVE_INFINITY] as const;

/** A program in the machine. */
export interface Loaded {
  readonly job: Job;
  readonly supervisor: Supervisor;
  readonly storage: HostStorage;
}

export class Session {
  readonly traps = new Traps();
  deck: Deck;
  /** Absent while the deck has errors. */
  loaded: Loaded | undefined;
  speed: number = SPEEDS[0];
  #setup: Setup;

  private constructor(setup: Setup, deck: Deck) {
    this.#setup = setup;
    this.deck = deck;
    this.#install(setup, deck);
  }

  static async open(setup: Setup): Promise<Session> {
    return new Session(setup, await loadDeck(setup.paths, setup.options));
  }

  /** For a command that needs a program. */
  get ready(): Loaded {
    if (this.loaded) return this.loaded;
    throw new Trouble("The deck has errors. Put them right in your editor, then press l to reload it.");
  }

  get reelFolder(): string | undefined {
    return this.#setup.reelFolder;
  }

  /** Loads the same object program afresh. */
  reset(): void {
    this.#install(this.#setup, this.deck);
  }

  /** Reads and compiles the deck again, for another machine if one is named. */
  async reload(machine?: string): Promise<void> {
    const { paths, options } = this.#setup;
    const setup = { ...this.#setup, options: { ...options, machine: machine ?? options.machine } };
    this.#install(setup, await loadDeck(paths, setup.options));
  }

  changeSpeed(): void {
    this.speed = SPEEDS.find((speed) => speed > this.speed) ?? SPEEDS[0];
  }

  turn(elapsed: number): void {
    const supervisor = this.loaded?.supervisor;
    if (!supervisor?.running) return;
    supervisor.turn(elapsed, this.speed);
    if (supervisor.finished) this.#saveOutputs();
  }

  deposit(typed: string, value: string): string {
    const { job, supervisor } = this.ready;
    const { core, code } = job.machine.processor;
    const place = this.traps.examine(typed, job);
    const codes = charactersFor(place, value, code);
    if (place.address + codes.length > core.characters.length)
      throw new Trouble("That runs past the end of core.");
    supervisor.retreatFromFailure();
    job.history.deposit(() => {
      core.storing(place.address, codes.length);
      core.characters.set(codes, place.address);
    });
    this.traps.arm(job);
    return `${job.symbols.nameOf(place)} now holds ${job.symbols.valueOf({ ...place, length: codes.length })}.`;
  }

  toggleSwitch(number: number): string {
    const { switches } = this.ready.job.machine;
    if (!switches.delete(number)) switches.add(number);
    this.#change({ switch: [...switches].filter((each) => each > 0) });
    return `Sense switch ${number} is ${switches.has(number) ? "on" : "off"}.`;
  }

  drive(unit: string): TapeDrive {
    const drive = this.ready.job.machine.drives[(driveNamed(unit, this.deck.profile) ?? 0) - 1];
    if (drive) return drive;
    throw new Trouble(noSuchDrive(unit));
  }

  /** `request` is `file` or `file,ring`. */
  mount(unit: string, request: string): string {
    const drive = this.drive(unit);
    const { name, ring } = reelRequest(request);
    troubled(() => drive.mount(this.ready.storage.rack.fetch(name, ring)));
    this.#retry((topic) => !["stop", "accept", "block-count"].includes(topic));
    return `${name} is on ${drive.name}, ${drive.reel?.ring ? "with" : "without"} a write ring.`;
  }

  unload(unit: string): string {
    const drive = this.drive(unit);
    const { reel } = drive;
    if (!reel) throw new Trouble(`There is no reel on ${drive.name}.`);
    troubled(() => drive.unload());
    return `${reel.name} is off ${drive.name}.`;
  }

  loadCards(path: string): string {
    const { job, supervisor } = this.ready;
    const text = readCards(path);
    refuseOverwrites([["the cards", path]], outputsOf(this.#setup.options));
    if (supervisor.question === CARD_WANTED) job.history.back();
    job.feed.load(path, text);
    this.#change({ cards: path });
    this.#retry(() => supervisor.question === CARD_WANTED);
    return `The hopper holds ${counted(job.feed.count, "card")}.`;
  }

  savePrintout(path: string): string {
    const { paper } = this.ready.job;
    this.#save(["the printout", path], paper.bytes);
    return `${counted(paper.lineCount, "line")} saved in ${path}.`;
  }

  /** A file that is still open stays as it was at its last CLOSE. */
  close(): void {
    const { loaded } = this;
    if (!loaded) return;
    loaded.job.machine.abandon();
    loaded.storage.rack.close();
    this.#saveOutputs();
  }

  /** Nothing changes unless all goes well. */
  #install(setup: Setup, deck: Deck): void {
    const { profile, program } = deck;
    const options = { ...setup.options, tape: this.#reelsToKeep() ?? setup.options.tape };
    requireWritable(outputsOf(options));
    const cards = options.cards === undefined ? undefined : readCards(options.cards);
    const storage = storageFor(deck, { ...setup, options });
    this.close();
    this.#setup = { ...setup, options };
    this.deck = deck;
    this.loaded = undefined;
    if (!program) {
      storage.rack.close();
      return;
    }
    const job = new Job(profile, program, storage, options.interpret);
    if (options.cards !== undefined && cards !== undefined) job.feed.load(options.cards, cards);
    this.traps.moveTo(job);
    this.loaded = { job, storage, supervisor: new Supervisor(job, this.traps, options) };
  }

  /** The reels stay on their drives through a reset, each with its ring if it has one. */
  #reelsToKeep(): string[] | undefined {
    const request = ({ name, ring }: Reel) => (ring ? `${name},ring` : name);
    return this.loaded?.job.machine.drives.flatMap(({ name, reel }) =>
      reel ? `${name}=${request(reel)}` : [],
    );
  }

  #change(options: RunOptions): void {
    this.#setup = { ...this.#setup, options: { ...this.#setup.options, ...options } };
  }

  /** A question that the operator has dealt with by hand needs no reply. */
  #retry(dealtWith: (topic: string) => boolean): void {
    const { supervisor } = this.ready;
    if (supervisor.question && dealtWith(supervisor.question.topic)) supervisor.resume();
  }

  /** A job that was never started leaves the files of the last one alone. */
  #saveOutputs(): void {
    const { paper, punch } = this.ready.job;
    const [printout, cards] = outputsOf(this.#setup.options);
    if (paper.bytes.length > 0) this.#save(printout, paper.bytes);
    if (punch.bytes.length > 0) this.#save(cards, punch.bytes);
  }

  #save(use: FileUse, bytes: Uint8Array): void {
    const [, path] = use;
    if (path === undefined) return;
    const reels = this.ready.job.machine.drives.map(({ reel }): FileUse => ["the reel", reel?.name]);
    refuseOverwrites([...this.deck.files, ["the cards", this.#setup.options.cards], ...reels], [use]);
    attempt("write", path, () => writeFileSync(path, bytes));
  }
}
