/** Starts, paces and stops a job on the operator's word, and says why it has stopped. */

import type { Failure, Question } from "../../../emulator/stop.ts";
import type { TapeDrive } from "../../../emulator/tape/drive.ts";
import { closingLine, closingWarnings } from "../../reports/closing.ts";
import { failureReport } from "../../reports/failure.ts";
import type { RunOptions } from "../../running/host-room.ts";
import { duration } from "../../terminal/text.ts";
import { Trouble } from "../../trouble.ts";
import { CARD_WANTED } from "./feed.ts";
import type { Goal, Job, Pause } from "./job.ts";
import type { Traps } from "./traps.ts";

/** The machine gives way to the keys and the screen this often. */
const TURN_MILLISECONDS = 25;
/** A reel is seen to turn for at least this long, however short its movement. */
const SHORTEST_TURNING_MILLISECONDS = 300;

const OUT_OF_PAPER = "The printer or the punch has run out. Press P to save the printout, and r to reset.";

export class Supervisor {
  /** Why the machine last stopped, in words for the operator. */
  news = "Ready. Press Space to start, or s to obey one statement.";
  readonly #job: Job;
  readonly #traps: Traps;
  readonly #replies: string[];
  readonly #turning = new Map<TapeDrive, { until: number; cycles: number }>();
  #goal: Goal | undefined;
  #pause: Pause | undefined;
  /** The machine time that the pace has reached. The machine itself may be ahead, waiting for a peripheral. */
  #paced = 0;
  #timeLimit: number;

  constructor(job: Job, traps: Traps, { reply = [], timeLimit = Number.POSITIVE_INFINITY }: RunOptions) {
    this.#job = job;
    this.#traps = traps;
    this.#replies = [...reply];
    this.#timeLimit = timeLimit;
  }

  get running(): boolean {
    return this.#goal !== undefined && !this.#pause;
  }

  get question(): Question | undefined {
    return this.#pause?.kind === "waiting" ? this.#pause.question : undefined;
  }

  get failure(): Failure | undefined {
    return this.#pause?.kind === "failed" ? this.#pause.failure : undefined;
  }

  get finished(): boolean {
    return this.#pause?.kind === "finished";
  }

  /** What the panel's clock shows. */
  get seconds(): number {
    const { processor } = this.#job.machine;
    return this.running
      ? Math.min(processor.seconds, this.#paced / this.#cyclesPerSecond)
      : processor.seconds;
  }

  isTurning(drive: TapeDrive): boolean {
    const { until = 0, cycles = 0 } = this.#turning.get(drive) ?? {};
    return this.running && (performance.now() < until || this.#paced < cycles);
  }

  go(goal: Goal): void {
    const { paper, punch, machine } = this.#job;
    if (this.finished) throw new Trouble("The program has finished. Press r to reset it, or u to step back.");
    if (paper.exhausted || punch.exhausted) throw new Trouble(OUT_OF_PAPER);
    this.retreatFromFailure();
    this.#traps.arm(this.#job);
    this.#goal = goal;
    this.#pause = undefined;
    this.#paced = machine.processor.cycles;
    this.news = "";
  }

  /** A running machine completes the statement that it is in. */
  halt(news = "Stopped."): void {
    if (!this.running) return;
    const job = this.#job;
    const deadline = performance.now() + TURN_MILLISECONDS;
    const pause = job.atStatement
      ? undefined
      : job.advance("statement", Number.POSITIVE_INFINITY, deadline, false);
    this.#attend(pause ?? { kind: "reached" });
    if (this.running) this.#attend({ kind: "reached" });
    if (this.#pause?.kind === "reached") this.news = news;
  }

  back(): void {
    this.halt();
    const { history } = this.#job;
    if (!history.back()) throw new Trouble(`Cannot step back past the point where ${history.beginning}.`);
    this.#goal = undefined;
    this.#pause = undefined;
    this.news = "Stepped back.";
  }

  /** A statement that failed may have been left half done, so it is tried again from its start. */
  retreatFromFailure(): void {
    if (!this.failure) return;
    this.#job.history.back();
    this.#goal = undefined;
    this.#pause = undefined;
  }

  reply(text: string): void {
    const { machine, feed, history } = this.#job;
    if (this.question === CARD_WANTED) {
      // The statement may have taken other cards already.
      history.back();
      feed.type(text);
      this.#type("operator", text);
    } else {
      const complaint = machine.reply(text);
      if (complaint !== undefined) {
        this.#type("executive", complaint);
        return;
      }
    }
    this.resume();
  }

  /** Goes on as far as it had been told to before it had to wait. */
  resume(): void {
    this.go(this.#goal ?? "end");
  }

  /** Gives the machine its turn, after `elapsed` seconds of the host's time, at `speed` times the period's own. */
  turn(elapsed: number, speed: number): void {
    const goal = this.#goal;
    if (!goal || this.#pause) return;
    const { machine, paper, punch } = this.#job;
    const flatOut = !Number.isFinite(speed);
    const unpaced = flatOut || goal !== "end";
    this.#paced = unpaced ? Number.POSITIVE_INFINITY : this.#paced + elapsed * speed * this.#cyclesPerSecond;
    const until = Math.ceil(Math.min(this.#paced, this.#timeLimit * this.#cyclesPerSecond));
    const offsets = machine.drives.map(({ position }) => position.offset);
    const pause = this.#job.advance(goal, until, performance.now() + TURN_MILLISECONDS, flatOut);
    this.#paced = Math.min(this.#paced, machine.processor.cycles);
    this.#noteTurning(offsets);
    if (pause) this.#attend(pause);
    else if (paper.exhausted || punch.exhausted) this.halt(OUT_OF_PAPER);
    else if (machine.processor.seconds >= this.#timeLimit) {
      this.halt(
        `The time limit of ${duration(this.#timeLimit)} has run out. Press Space to go on without one.`,
      );
      this.#timeLimit = Number.POSITIVE_INFINITY;
    }
  }

  get #cyclesPerSecond(): number {
    return 1e6 / this.#job.machine.processor.profile.speeds.cycleMicroseconds;
  }

  #noteTurning(offsets: readonly number[]): void {
    const { drives, processor } = this.#job.machine;
    const turning = { until: performance.now() + SHORTEST_TURNING_MILLISECONDS, cycles: processor.cycles };
    for (const [place, drive] of drives.entries()) {
      if (drive.position.offset !== offsets[place]) this.#turning.set(drive, turning);
    }
  }

  #attend(pause: Pause): void {
    const { machine } = this.#job;
    this.#pause = pause;
    this.news = newsOf(pause, this.#job);
    if (pause.kind === "failed") this.#type("executive", failureReport(pause.failure, machine));
    if (pause.kind === "finished")
      this.#type("executive", [...closingWarnings(machine), closingLine(machine)].join("\n"));
    if (pause.kind === "waiting" && pause.question === CARD_WANTED) return;
    for (let reply = this.#nextReply(); reply !== undefined; reply = this.#nextReply()) this.reply(reply);
  }

  #nextReply(): string | undefined {
    return this.question ? this.#replies.shift() : undefined;
  }

  #type(from: "executive" | "operator", text: string): void {
    this.#job.log.type({ seconds: this.#job.machine.processor.seconds, from, text });
  }
}

function newsOf(pause: Pause, { symbols }: Job): string {
  switch (pause.kind) {
    case "reached":
      return "";
    case "breakpoint":
      return `Stopped at the breakpoint on line ${symbols.statementAt()?.line}.`;
    case "changed": {
      const { place, was, by } = pause;
      return `${symbols.nameOf(place)} changed from ${was} to ${symbols.valueOf(place)}${by ? ` on line ${by.line}` : ""}.`;
    }
    case "waiting":
      return pause.question === CARD_WANTED
        ? pause.question.text
        : "The machine is waiting. Press Enter to reply.";
    case "failed":
      return "The program failed. Press u to step back and see why, or d to change an item.";
    case "finished":
      return `Finished${pause.status === 0 ? "" : ` with return code ${pause.status}`}. Press p to read the printout, or r to reset.`;
  }
}
