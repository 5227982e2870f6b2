/** One run of an object program, from loading to the closing line, taken a slice of machine time at a time. */
import { Machine } from "../../emulator/machine.ts";
import type { ObjectProgram } from "../../emulator/object/program.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import type { MachineRoom } from "../../emulator/room.ts";
import type { Question, Stop } from "../../emulator/stop.ts";
import { Interrupted } from "../media/descriptors.ts";
import { closingLine, closingWarnings, type Figures, figuresOf } from "../reports/closing.ts";
import { type Fault, failureReport } from "../reports/failure.ts";
import { Symbols } from "../reports/symbols.ts";
import { Trace } from "../reports/trace.ts";
import { duration } from "../terminal/text.ts";
import { EXIT } from "../trouble.ts";

/** A slice grows while it is quick, since translated code pays to stop and start again. */
const SLICE = { leastCycles: 2 ** 18, mostCycles: 2 ** 25, milliseconds: 4 };
const BREATH_MILLISECONDS = 25;

export const INTERRUPTED: Fault = { kind: "interrupted", message: "The run was interrupted here." };

/** The operator's instructions for a run. */
export interface Instructions {
  /** Answers to the console's questions, in order. */
  readonly replies?: readonly string[];
  /** Asked when the replies have run out. It gives nothing if nobody is there. */
  readonly operator?: (question: Question) => string | undefined;
  /** Seconds of machine time. */
  readonly timeLimit?: number;
  /** Leave the translator off. */
  readonly interpret?: boolean;
  /** Is given a line for each statement obeyed. */
  readonly trace?: (line: string) => void;
  /** @internal Is given the machine before it starts, to examine or to deposit in. */
  readonly loaded?: (machine: Machine) => void;
  /** Is called often, and stops the run by giving a fault. */
  readonly watch?: (figures: Figures) => Fault | undefined;
}

export interface Outcome extends Figures {
  /** The program's return code, or 3 after a fault. */
  readonly status: number;
  /** Absent if the program reached its end. `line` is the source line that it was in. */
  readonly fault?: Fault & { readonly line: number | undefined; readonly report: string };
  readonly warnings: readonly string[];
  /** The console's last line. */
  readonly closing: string;
}

export class Run {
  readonly machine: Machine;
  readonly #instructions: Instructions;
  readonly #replies: string[];
  readonly #trace: Trace | undefined;
  readonly #lastCycle: number;
  #sliceCycles = SLICE.leastCycles;

  constructor(profile: Profile, program: ObjectProgram, room: MachineRoom, instructions: Instructions = {}) {
    const { interpret = false, replies = [], timeLimit = Number.POSITIVE_INFINITY, trace } = instructions;
    this.machine = new Machine(profile, program, room, { interpret });
    this.#instructions = instructions;
    this.#replies = [...replies];
    this.#trace = trace && new Trace(this.machine, trace);
    this.#lastCycle = Math.ceil((timeLimit * 1e6) / profile.speeds.cycleMicroseconds);
    instructions.loaded?.(this.machine);
  }

  /** Runs to the end without a pause. */
  finish(): Outcome {
    for (;;) {
      const outcome = this.#advance();
      if (outcome) return outcome;
    }
  }

  /** Runs to the end, stopping for breath so that signals are heard and paper comes out as it is printed. */
  async finishInTurns(): Promise<Outcome> {
    for (let breathed = Date.now(); ; ) {
      const breathe = Math.abs(Date.now() - breathed) >= BREATH_MILLISECONDS;
      const outcome = this.#advance(breathe);
      if (outcome) return outcome;
      if (!breathe) continue;
      await new Promise(setImmediate);
      breathed = Date.now();
    }
  }

  #advance(flush = false): Outcome | undefined {
    try {
      const outcome = this.#attend(this.#runSlice());
      if (flush) this.machine.flush();
      return outcome;
    } catch (error) {
      if (error instanceof Interrupted) return this.#abandon(INTERRUPTED);
      this.machine.abandon();
      throw error;
    }
  }

  #runSlice(): Stop {
    const began = Date.now();
    const until = Math.min(this.machine.processor.cycles + this.#sliceCycles, this.#lastCycle);
    const stop = (this.#trace ?? this.machine).run(until);
    const wanted = this.#sliceCycles * (Date.now() - began < SLICE.milliseconds ? 2 : 0.5);
    this.#sliceCycles = Math.min(Math.max(wanted, SLICE.leastCycles), SLICE.mostCycles);
    return stop;
  }

  #attend(stop: Stop): Outcome | undefined {
    if (stop.kind === "finished") return this.#close(stop.status);
    if (stop.kind === "failed") return this.#abandon(stop.failure);
    const fault =
      this.#overtime() ??
      this.#instructions.watch?.(figuresOf(this.machine)) ??
      (stop.kind === "waiting" ? this.#answer(stop.question) : undefined);
    return fault && this.#abandon(fault);
  }

  #overtime(): Fault | undefined {
    if (this.machine.processor.cycles < this.#lastCycle) return undefined;
    const message =
      `The time limit of ${duration(this.#instructions.timeLimit ?? 0)} ran out here. ` +
      "Look for a loop that never ends, or allow more machine time with --time-limit.";
    return { kind: "time-limit", message };
  }

  #answer(question: Question): Fault | undefined {
    for (;;) {
      const reply = this.#replies.shift() ?? this.#instructions.operator?.(question);
      if (reply === undefined && question.topic !== "stop") {
        const message = `The job is abandoned, since nobody answered this: ${question.text} Answer it with ${question.remedy}.`;
        return { kind: "abandoned", message };
      }
      const complaint = this.machine.reply(reply ?? "GO");
      if (complaint === undefined) return undefined;
      this.machine.room.typewriter.type({
        seconds: this.machine.processor.seconds,
        from: "executive",
        text: complaint,
      });
    }
  }

  #abandon({ kind, message, field }: Fault): Outcome {
    const report = failureReport({ kind, message, field }, this.machine);
    const line = new Symbols(this.machine).statementAt()?.line;
    this.machine.abandon();
    return { ...this.#close(EXIT.failed), fault: { kind, message, line, report } };
  }

  #close(status: number): Outcome {
    this.#trace?.endStatement();
    this.machine.flush();
    const warnings = closingWarnings(this.machine);
    return { ...figuresOf(this.machine), status, warnings, closing: closingLine(this.machine) };
  }
}
