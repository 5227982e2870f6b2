/** The whole machine, set up from a profile, with a program loaded and ready to start. */
import { Executive } from "./executive/executive.ts";
import { Journal, type Limit, type Notice } from "./executive/journal.ts";
import { Operator } from "./executive/operator.ts";
import type { ObjectProgram } from "./object/program.ts";
import { CardPunch } from "./peripherals/card-punch.ts";
import { CardReader } from "./peripherals/card-reader.ts";
import { LinePrinter } from "./peripherals/line-printer.ts";
import { ConsoleTypewriter } from "./peripherals/typewriter.ts";
import { Processor } from "./processor/processor.ts";
import type { Profile } from "./profile/profile.ts";
import type { MachineRoom, Undo } from "./room.ts";
import { Failure, OperatorWanted, type Stop } from "./stop.ts";
import { type TapeDrive, tapeDrives } from "./tape/drive.ts";
import { markState } from "./undo.ts";

export class Machine {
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
  readonly journal = new Journal();
  /** The sense switches that are on. */
  readonly switches: Set<number>;
  readonly #executive: Executive;
  /** The program's own end, after which the executive may still have files to close. */
  readonly #state: { halt: Stop | undefined } = { halt: undefined };

  constructor(profile: Profile, program: ObjectProgram, room: MachineRoom, { interpret = false } = {}) {
    const processor = new Processor(
      profile,
      program.addressWidth,
      (order) => this.#executive.prepare(order),
      {
        interpret,
      },
    );
    this.program = program;
    this.room = room;
    this.processor = processor;
    this.reader = new CardReader(room.hopper, processor, this.journal);
    this.printer = new LinePrinter(room.paper, processor, this.journal);
    this.punch = new CardPunch(room.punch, processor);
    this.typewriter = new ConsoleTypewriter(room.typewriter, processor, this.printer, program.name);
    this.drives = tapeDrives(processor, room.reels);
    this.operator = new Operator(this.typewriter, room.rack);
    this.switches = new Set(room.switches);
    this.#executive = new Executive(this);
  }

  /** The number of the overlay in core, or 0. */
  get overlay(): number {
    return this.#executive.loader.overlay;
  }

  /** Warnings for the end of the run. */
  get notices(): readonly Notice[] {
    return this.journal.notices;
  }

  /** The latest thing that cannot be undone. When this changes, all older marks are void. */
  get limit(): Limit | undefined {
    return this.journal.limit;
  }

  run(untilCycles: number): Stop {
    return this.#proceed(() => this.processor.run(untilCycles));
  }

  step(): Stop {
    return this.#proceed(() => this.processor.step());
  }

  /** Answers the question that the machine is waiting on. Gives a complaint if the reply will not do. */
  reply(text: string): string | undefined {
    return this.operator.reply(text);
  }

  /** Hands what has been printed and punched to the stackers. */
  flush(): void {
    this.printer.carriage.flush();
    this.punch.flush();
  }

  /** Ends a run that will not finish. What was printed is kept; files stay as they were at their last CLOSE. */
  abandon(): void {
    this.#executive.abandonFiles();
    for (const drive of this.drives) drive.discardDrafts();
    this.printer.carriage.endLine();
    this.typewriter.endLine();
    this.flush();
  }

  /** Marks everything but core. It gives nothing in a room whose cards or paper cannot go back. */
  mark(): Undo | undefined {
    const { hopper, paper, punch } = this.room;
    if ([hopper, paper, punch].some((medium) => medium && !medium.mark)) return undefined;
    const { processor, reader, printer, typewriter, operator, journal } = this;
    const parts = [
      processor,
      reader,
      printer,
      this.punch,
      typewriter,
      operator,
      journal,
      this.#executive,
      ...this.drives,
    ];
    const switches = [...this.switches];
    return markState(this.#state, ...parts.map((part) => part.mark()), () => {
      this.switches.clear();
      for (const number of switches) this.switches.add(number);
    });
  }

  #proceed(obey: () => Stop): Stop {
    const failure = this.operator.abandonment;
    if (failure) return { kind: "failed", failure };
    const stop = this.#state.halt ?? obey();
    const outcome = stop.kind === "finished" ? this.#windUp(stop) : stop;
    if (outcome.kind !== "waiting") this.operator.withdrawQuestion();
    return outcome;
  }

  #windUp(halt: Stop): Stop {
    this.#state.halt = halt;
    try {
      this.#executive.closeFiles();
    } catch (error) {
      if (error instanceof OperatorWanted) return { kind: "waiting", question: error.question };
      if (error instanceof Failure) return { kind: "failed", failure: error };
      throw error;
    }
    // With every file closed, this only tidies up.
    this.abandon();
    return halt;
  }
}
