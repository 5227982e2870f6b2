/** The loader, and the extracodes that go back to the object program: RESTORE and OVERLAY. */
import type { ObjectProgram } from "../object/program.ts";
import type { Processor } from "../processor/processor.ts";
import { operandAt, type Routines, textAt } from "../processor/routine.ts";
import type { Undo } from "../room.ts";
import { Failure } from "../stop.ts";
import { markState } from "../undo.ts";

export class Loader {
  readonly #program: ObjectProgram;
  readonly #processor: Processor;
  readonly #state = { overlay: 0 };

  constructor(program: ObjectProgram, processor: Processor) {
    this.#program = program;
    this.#processor = processor;
    const { length } = processor.core.characters;
    if (program.image.length > length) {
      throw new RangeError(
        `${program.name} needs ${program.image.length} characters of core, and there are ${length}.`,
      );
    }
    this.#load(0, program.image);
    processor.address = program.entry;
  }

  /** The one that is in core, or 0. */
  get overlay(): number {
    return this.#state.overlay;
  }

  get routines(): Routines {
    const processor = this.#processor;
    return {
      RESTORE: (operands) => {
        const field = textAt(operands, 0);
        return { run: () => this.#restore(processor.addressOf(field), processor.text(field).length) };
      },
      OVERLAY: (operands) => {
        const number = processor.integer(operandAt(operands, 0));
        const { address, image } = this.#program.overlays[number - 1] ?? {};
        if (address === undefined || !image)
          throw new Failure("machine-check", `There is no overlay ${number}.`);
        return {
          run: () => this.#bringIn(number, address, image),
          areas: [{ address, length: image.length }],
        };
      },
    };
  }

  mark(): Undo {
    return markState(this.#state);
  }

  #restore(address: number, length: number): void {
    const processor = this.#processor;
    const overlay = this.#program.overlays[this.overlay - 1];
    const inOverlay =
      overlay && address >= overlay.address && address < overlay.address + overlay.image.length;
    const source = inOverlay ? overlay : { address: 0, image: this.#program.image };
    const start = address - source.address;
    this.#load(address, source.image.subarray(start, start + length));
    processor.spend((length * processor.profile.speeds.cycleMicroseconds) / 1e6);
  }

  /** Overlays come from the executive's own tape. */
  #bringIn(number: number, address: number, image: Uint8Array): void {
    if (this.overlay === number) return;
    this.#load(address, image);
    this.#state.overlay = number;
    this.#processor.spend(image.length / this.#processor.profile.speeds.tapeCharactersPerSecond);
  }

  #load(address: number, image: Uint8Array): void {
    const { core } = this.#processor;
    core.storing(address, image.length);
    core.characters.set(image, address);
  }
}
