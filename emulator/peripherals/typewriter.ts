/** The console typewriter, which keeps the log of a run. */
import type { Processor } from "../processor/processor.ts";
import type { TypedLine, Typewriter, Undo } from "../room.ts";
import { markState } from "../undo.ts";
import type { LinePrinter } from "./line-printer.ts";

/** A DISPLAY that never ends its line is typed when it has grown this long. */
const LONGEST_LINE = 4096;

export class ConsoleTypewriter {
  readonly #log: Typewriter;
  readonly #processor: Processor;
  readonly #printer: LinePrinter;
  readonly #programName: string;
  readonly #state = { unfinished: "" };

  constructor(log: Typewriter, processor: Processor, printer: LinePrinter, programName: string) {
    this.#log = log;
    this.#processor = processor;
    this.#printer = printer;
    this.#programName = programName;
  }

  type(from: TypedLine["from"], text: string): void {
    this.endLine();
    // Where paper and log share a screen, they must come out in the order of events.
    this.#printer.carriage.flush();
    this.#log.type({ seconds: this.#processor.seconds, from, text });
    this.#processor.spend((text.length + 1) / this.#processor.profile.speeds.typedCharactersPerSecond);
  }

  /** The program's words in the style of the machine's console. */
  styled(style: "displayed" | "halted", text: string): string {
    const pattern = this.#processor.profile.console[style];
    return pattern.replace(/\{program\}|\{text\}/g, (slot) => (slot === "{text}" ? text : this.#programName));
  }

  display(text: string, endsLine: boolean): void {
    const line = this.#state.unfinished + text;
    const held = !endsLine && line.length < LONGEST_LINE;
    this.#state.unfinished = held ? line : "";
    if (!held) this.type("program", this.styled("displayed", line.trimEnd()));
  }

  endLine(): void {
    if (this.#state.unfinished !== "") this.display("", true);
  }

  mark(): Undo {
    return markState(this.#state, this.#log.mark?.());
  }
}
