/** The parts of the machine that the executive works with. */
import type { ObjectProgram } from "../object/program.ts";
import type { CardPunch } from "../peripherals/card-punch.ts";
import type { CardReader } from "../peripherals/card-reader.ts";
import type { LinePrinter } from "../peripherals/line-printer.ts";
import type { ConsoleTypewriter } from "../peripherals/typewriter.ts";
import type { Processor } from "../processor/processor.ts";
import type { MachineRoom } from "../room.ts";
import type { TapeDrive } from "../tape/drive.ts";
import type { Journal } from "./journal.ts";
import type { Operator } from "./operator.ts";

export interface Site {
  readonly program: ObjectProgram;
  readonly room: MachineRoom;
  readonly processor: Processor;
  readonly reader: CardReader;
  readonly printer: LinePrinter;
  readonly punch: CardPunch;
  readonly typewriter: ConsoleTypewriter;
  /** Drive 1 comes first. */
  readonly drives: readonly TapeDrive[];
  readonly operator: Operator;
  readonly journal: Journal;
  readonly switches: Set<number>;
}
