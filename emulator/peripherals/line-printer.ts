/** The line printer: a carriage on a continuous form, which throws a page only when told to. */
import type { Journal } from "../executive/journal.ts";
import type { Advancing } from "../order-code/extracodes.ts";
import type { Processor } from "../processor/processor.ts";
import type { Stacker, Undo } from "../room.ts";
import { markState } from "../undo.ts";
import { Carriage } from "./carriage.ts";
import { trimmedLength } from "./outfeed.ts";

/** Paper that is only skipped moves faster than paper that is printed on. Both figures are assumed. */
const SKIPPED_LINE_COST = 0.1;
const LINES_IN_A_THROW = 30;

export class LinePrinter {
  readonly carriage: Carriage;
  readonly #processor: Processor;
  readonly #journal: Journal;
  readonly #state = { linesPrinted: 0, overran: false };

  constructor(paper: Stacker, processor: Processor, journal: Journal) {
    this.carriage = new Carriage(paper, processor.code, { tearsOff: true });
    this.#processor = processor;
    this.#journal = journal;
  }

  get linesPrinted(): number {
    return this.#state.linesPrinted;
  }

  write(codes: Uint8Array, start: number, length: number): void {
    this.#checkWidth(codes, start, length);
    this.carriage.write(codes, start, length);
    this.#charge(1, 0);
  }

  print(codes: Uint8Array, start: number, length: number, advancing: Advancing, lines: number): void {
    this.#checkWidth(codes, start, length);
    this.carriage.print(codes, start, length, advancing, lines);
    const printed = length > 0 ? 1 : 0;
    const moved = advancing === "before" || advancing === "after" ? lines : LINES_IN_A_THROW;
    this.#charge(printed, Math.max(0, moved - printed));
  }

  /** Ends a line that `carriage.display` has begun. */
  endDisplay(): void {
    this.carriage.endLine();
    this.#charge(1, 0);
  }

  mark(): Undo {
    return markState(this.#state, this.carriage.mark());
  }

  #charge(printed: number, skipped: number): void {
    this.#state.linesPrinted += printed;
    const { linesPerMinute } = this.#processor.profile.speeds;
    this.#processor.spend((60 * (printed + skipped * SKIPPED_LINE_COST)) / linesPerMinute);
  }

  #checkWidth(codes: Uint8Array, start: number, length: number): void {
    const { code, profile } = this.#processor;
    if (length <= profile.printerWidth || this.#state.overran) return;
    const size = trimmedLength(codes, start, length, code.space);
    if (size <= profile.printerWidth) return;
    const width = [...code.decode(codes.subarray(start, start + size))].length;
    if (width <= profile.printerWidth) return;
    this.#state.overran = true;
    const message =
      `Printed line ${this.linesPrinted + 1} has ${width} characters, but the printer of the ${profile.name} ` +
      `has ${profile.printerWidth} positions. Such lines are shown whole, though the printer would lose the rest.`;
    this.#journal.warn({ rule: "line-too-wide", message });
  }
}
