/** A tape drive: the reel that is on it, the place under its heads, and the time that each movement takes. */
import { FileError } from "../executive/files/access-method.ts";
import { STATUS } from "../executive/files/statuses.ts";
import type { Processor } from "../processor/processor.ts";
import type { Undo } from "../room.ts";
import type { Topic } from "../stop.ts";
import { markState } from "../undo.ts";
import { damageReport, wrongFormat } from "./foreign-formats.ts";
import { type Found, TapeDamage, TapeImage } from "./image.ts";
import { ImageWriter } from "./image-writer.ts";
import { headerAt } from "./labels.ts";
import { type Reel, ReelError } from "./reel.ts";

const TAPE_DRIVES = 6;
const NO_IMAGE = new TapeImage({ size: 0, read: () => 0 });

export interface Position {
  /** In the image. */
  readonly offset: number;
  /** Blocks from the load point, labels included. */
  readonly blocks: number;
  readonly inches: number;
}

interface State {
  reel: Reel | undefined;
  image: TapeImage;
  writer: ImageWriter | undefined;
  offset: number;
  blocks: number;
  inches: number;
  /** The identification in the reel's header. */
  label: string | undefined;
  /** The file that is open on the drive. */
  user: string | undefined;
  /** That file has accepted the reel, which must now stay. */
  engaged: boolean;
  /** The checks of this reel that the operator has said to IGNORE. */
  waived: readonly Topic[];
  /** Reels that the open file has filled. They are committed with the last, at CLOSE. */
  filled: readonly Reel[];
}

export function tapeDrives(processor: Processor, reels: ReadonlyMap<number, Reel>): TapeDrive[] {
  const drives: TapeDrive[] = [];
  for (let number = 1; number <= TAPE_DRIVES; number++) drives.push(new TapeDrive(number, processor, drives));
  for (const [number, reel] of reels) drives[number - 1]?.mount(reel);
  return drives;
}

export class TapeDrive {
  readonly number: number;
  readonly name: string;
  readonly #processor: Processor;
  readonly #row: readonly TapeDrive[];
  /** Kept out of the state, since a draft outlives the undoing of its OPEN. */
  readonly #drafted = new Set<Reel>();
  readonly #state: State = {
    reel: undefined,
    image: NO_IMAGE,
    writer: undefined,
    offset: 0,
    blocks: 0,
    inches: 0,
    label: undefined,
    user: undefined,
    engaged: false,
    waived: [],
    filled: [],
  };

  constructor(number: number, processor: Processor, row: readonly TapeDrive[]) {
    this.number = number;
    this.name = `TAPE${number}`;
    this.#processor = processor;
    this.#row = row;
  }

  get reel(): Reel | undefined {
    return this.#state.reel;
  }

  get image(): TapeImage {
    return this.#state.image;
  }

  get label(): string | undefined {
    return this.#state.label;
  }

  get user(): string | undefined {
    return this.#state.user;
  }

  get position(): Position {
    const { offset, blocks, inches } = this.#state;
    return { offset, blocks, inches };
  }

  /** How much of the reel has gone by: 1 at the end-of-reel marker. */
  get wound(): number {
    return this.#state.inches / (12 * this.#processor.profile.tape.reelFeet);
  }

  /** Throws ReelError if the reel is in use elsewhere, or the one on the drive cannot come off. */
  mount(reel: Reel): void {
    const { identity } = reel;
    for (const drive of this.#row) {
      const { reel: other, filled, user } = drive.#state;
      if (drive !== this && other?.identity === identity) {
        throw new ReelError(`${reel.name} is on ${drive.name} already. One reel cannot be on two drives.`);
      }
      if (filled.some((each) => each.identity === identity)) {
        throw new ReelError(`${reel.name} has just been filled with part of ${user}. Mount another reel.`);
      }
    }
    this.unload();
    this.#thread(reel);
  }

  unload(): void {
    const { engaged, reel, user } = this.#state;
    if (engaged) throw new ReelError(`${reel?.name} must stay on ${this.name} until ${user} is closed.`);
    this.#thread(undefined);
    this.moveTo({ offset: 0, blocks: 0, inches: 0 }, 0);
  }

  waive(topic: Topic): void {
    this.#state.waived = [...this.#state.waived, topic];
  }

  waives(topic: Topic): boolean {
    return this.#state.waived.includes(topic);
  }

  engage(user: string): void {
    Object.assign(this.#state, { user, engaged: true });
  }

  /** Rewinds and unloads a reel that the open file has finished with. */
  dismiss(): void {
    const state = this.#state;
    if (state.writer) {
      this.flush();
      state.filled = [...state.filled, state.writer.reel];
    }
    this.rewind();
    state.engaged = false;
    this.unload();
  }

  /** The file is closed or abandoned. */
  release(): void {
    Object.assign(this.#state, {
      user: undefined,
      engaged: false,
      writer: undefined,
      waived: [],
      filled: [],
    });
  }

  rewind(): void {
    this.moveTo({ offset: 0, blocks: 0, inches: 0 }, this.#processor.profile.tape.rewindInchesPerSecond);
  }

  /** A speed of 0 takes no time. */
  moveTo(position: Position, inchesPerSecond: number): void {
    if (inchesPerSecond > 0)
      this.#processor.spend(Math.abs(this.#state.inches - position.inches) / inchesPerSecond);
    Object.assign(this.#state, position);
  }

  /** Reads the next block or tape mark, which `image` then describes. To run off the tape is damage. */
  read(expected: string): Exclude<Found, "end"> {
    const state = this.#state;
    const { image } = state;
    try {
      const found = image.scan(state.offset);
      if (found === "end") throw new TapeDamage(image.offset, `the image ends where ${expected} should be`);
      if (found === "block" && image.flagged)
        throw new TapeDamage(image.offset, "it is flagged as a read error");
      this.#pass(image.next, found === "block" ? image.length : 0);
      return found;
    } catch (error) {
      throw this.#fault(error, STATUS.permanentError);
    }
  }

  /** Looks at what is next without moving the tape, and lets `look` look further. */
  peek<T>(look: (found: Found, image: TapeImage) => T): T {
    try {
      return look(this.image.scan(this.#state.offset), this.image);
    } catch (error) {
      throw this.#fault(error, STATUS.permanentError);
    }
  }

  /** From here on the reel is being written, and all that lay beyond is lost at CLOSE. */
  startWriting(reel: Reel, label: string | undefined): void {
    const state = this.#state;
    this.#drafted.add(reel);
    state.writer = new ImageWriter(reel, state.offset);
    if (state.offset === 0) state.label = label;
    this.flush();
  }

  /** A length of 0 writes a tape mark. */
  write(from: DataView, start: number, length: number): void {
    const { writer, offset } = this.#state;
    try {
      if (writer) this.#pass(writer.write(offset, from, start, length), length);
    } catch (error) {
      throw this.#fault(error, STATUS.noRoom);
    }
  }

  flush(): void {
    try {
      this.#state.writer?.flush(this.#state.offset);
    } catch (error) {
      throw this.#fault(error, STATUS.noRoom);
    }
  }

  /** Makes permanent every reel of the file that has been written. */
  commit(): void {
    const { filled, reel } = this.#state;
    this.flush();
    try {
      for (const each of reel ? [...filled, reel] : filled) each.commit();
    } catch (error) {
      throw this.#fault(error, STATUS.permanentError);
    }
    this.#thread(reel);
  }

  discardDrafts(): void {
    for (const reel of this.#drafted) reel.discard();
    this.#drafted.clear();
  }

  mark(): Undo {
    return markState(this.#state);
  }

  #thread(reel: Reel | undefined): void {
    const image = reel ? new TapeImage(reel) : NO_IMAGE;
    Object.assign(this.#state, { reel, image, writer: undefined, waived: [], label: this.#labelOf(image) });
  }

  #labelOf(image: TapeImage): string | undefined {
    try {
      return headerAt(image, 0, this.#processor.profile)?.identification;
    } catch (error) {
      // The label is only for show here. OPEN will meet the same fault, and report it.
      if (error instanceof ReelError) return undefined;
      throw error;
    }
  }

  #pass(next: number, characters: number): void {
    const state = this.#state;
    const { tape, speeds } = this.#processor.profile;
    const inches = tape.gapInches + characters / tape.charactersPerInch;
    state.offset = next;
    state.inches += inches;
    if (characters > 0) state.blocks++;
    this.#processor.spend((inches * tape.charactersPerInch) / speeds.tapeCharactersPerSecond);
  }

  #fault(error: unknown, status: number): unknown {
    const { reel, blocks } = this.#state;
    if (error instanceof ReelError) return new FileError(status, `${this.name}: ${error.message}`);
    if (!(error instanceof TapeDamage) || !reel) return error;
    const fault = wrongFormat(reel) ?? damageReport(reel, blocks + 1, error);
    return new FileError(status, `${this.name}: ${fault}`);
  }
}
