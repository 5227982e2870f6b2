/** Compiles and runs one deck on one machine, leaving no mark on the host. */
import type { Compilation, CompileOptions } from "../../compiler/compilation.ts";
import { compile } from "../../compiler/compile.ts";
import type { SourceFile } from "../../compiler/source/word.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import { MemoryReel } from "../../emulator/tape/memory-reel.ts";
import { TextHopper } from "../media/hopper.ts";
import { type Loading, reelFiles } from "../media/reel-files.ts";
import type { Fault } from "../reports/failure.ts";
import { memoryRoom } from "../running/memory-room.ts";
import { type Outcome, Run } from "../running/run.ts";
import { reelsFor } from "./reels.ts";

/** About the pace of the fastest real machine, so that the time limit holds an imaginary one as short. */
const ORDERS_A_SECOND = 20_000;
const MOST_LINES = 100_000;

export interface Job {
  readonly source: SourceFile;
  readonly options: CompileOptions;
  readonly machines: readonly Profile[];
  readonly cards?: SourceFile;
  readonly reels: readonly Loading[];
  readonly replies?: readonly string[];
  readonly switches: ReadonlySet<number>;
  readonly timeLimit: number;
}

/** What a run leaves for people to read. Reels are not compared, as each machine has its own code and labels. */
type Results = Readonly<Record<"printer" | "punch" | "console", readonly string[]>>;

export interface Trial {
  readonly profile: Profile;
  readonly compilation: Compilation;
  /** Absent if it did not compile. */
  readonly run?: { readonly outcome: Outcome; readonly results: Results };
}

export function tryOn(
  job: Job,
  machine: Profile,
  tracing?: { trace(line: string): void; enough(): boolean },
): Trial {
  // The maker's way of typing a message is no difference in the program's result.
  const console = { display: "typewriter", displayed: "{text}", halted: "{text}", ended: "" } as const;
  const profile = { ...machine, console };
  const compilation = compile([job.source], { ...job.options, profile });
  if (!compilation.object) return { profile, compilation };
  const memory = memoryRoom();
  const files = reelFiles({ neverWrite: true });
  const copied = reelsFor(profile, hasBinaryTapes(compilation) ? [] : job.machines);
  const rack = { fetch: (name: string, ring: boolean) => copied(files.fetch(name, ring)) };
  try {
    const scratch = profile.names.tapes.map(
      (_, place) => [place + 1, new MemoryReel(`scratch-${place + 1}`)] as const,
    );
    const given = [...files.load(job.reels)].map(([drive, reel]) => [drive, copied(reel)] as const);
    const reels = new Map([...scratch, ...given]);
    const hopper = job.cards && new TextHopper(job.cards.name, job.cards.text);
    const room = { ...memory, hopper, rack, reels, switches: job.switches };
    const { replies, timeLimit } = job;
    const watch = (): Fault | undefined => {
      const { processor, printer } = run.machine;
      const lines = printer.linesPrinted + memory.typewriter.pieces.length;
      if (processor.orders < timeLimit * ORDERS_A_SECOND && lines < MOST_LINES && !tracing?.enough())
        return undefined;
      const message =
        "The run was stopped here, having done all that the time limit would let a real machine do.";
      return { kind: "time-limit", message };
    };
    const run: Run = new Run(profile, compilation.object, room, {
      replies,
      timeLimit,
      watch,
      trace: tracing?.trace,
    });
    const outcome = run.finish();
    const typed = memory.typewriter.pieces.filter(({ from }) => from === "program").map(({ text }) => text);
    const results = {
      printer: linesOf(memory.paper.text),
      punch: linesOf(memory.punch.text),
      console: typed,
    };
    return { profile, compilation, run: { outcome, results } };
  } finally {
    files.close();
  }
}

/** Only characters can be put into another code. */
const hasBinaryTapes = ({ units }: Compilation) =>
  units
    .flatMap(({ programs }) => programs.flatMap(({ items }) => items))
    .some(({ file, usage }) => file?.assignment.device === "tape" && usage !== "display");

const linesOf = (text: string) => (text === "" ? [] : text.replace(/\n$/, "").split("\n"));

export interface Divergence {
  readonly device: keyof Results;
  /** Of the device's output, from 1. */
  readonly line: number;
  /** Null where the output has ended. */
  readonly expected: string | null;
  readonly found: string | null;
}

/** The first few lines that differ, on the first device that has any. */
export function divergences(expected: Results, found: Results, most = 3): Divergence[] {
  const list: Divergence[] = [];
  for (const device of ["printer", "punch", "console"] as const) {
    const [one, other] = [expected[device], found[device]];
    for (let place = 0; place < Math.max(one.length, other.length) && list.length < most; place++) {
      if (one[place] === other[place]) continue;
      list.push({ device, line: place + 1, expected: one[place] ?? null, found: other[place] ?? null });
    }
    if (list.length > 0) break;
  }
  return list;
}
