/** Runs a stack of jobs, one after another, whatever becomes of each. */
import { dirname, resolve } from "node:path";
import type { SourceFile } from "../../compiler/source/word.ts";
import type { TypedLine } from "../../emulator/room.ts";
import type { Reel } from "../../emulator/tape/reel.ts";
import { filesRead, profileOf } from "../compiling.ts";
import { discFolder } from "../media/disc-folder.ts";
import { TextHopper } from "../media/hopper.ts";
import { requireFolder } from "../media/library.ts";
import { OutputFile } from "../media/output.ts";
import { reelFiles } from "../media/reel-files.ts";
import { lastWords, runAttended, wasInterrupted } from "../running/attended.ts";
import { guardFiles, type RunOptions, reelsInReplies, switchesOf } from "../running/host-room.ts";
import { INTERRUPTED } from "../running/run.ts";
import { log, logIsUnread, logPainted } from "../terminal/log.ts";
import { logLine, terminalOperator } from "../terminal/operator.ts";
import { harmless } from "../terminal/text.ts";
import { EXIT, messageOf, Trouble } from "../trouble.ts";
import { allowance } from "./allowance.ts";
import { deckError, type Job, readJobDeck } from "./job-deck.ts";
import { banner, type JobResult, NEW_PAGE, summary, tally, verdictOn } from "./pages.ts";
import { type PreparedJob, prepare } from "./preparation.ts";

const ON_CONTROL_CARDS = [
  ["cards", "Put each job's cards after its $DATA card."],
  ["tape", "Give each job's reels on $TAPE cards."],
  ["listing", "Each job's listing goes to the printer."],
] as const;

const CARDS_FOR_OPTIONS = "In a job deck, write a $REPLY card for --reply, and a $TAPE card for --tape.";

export async function runStack(deck: SourceFile, options: RunOptions): Promise<number> {
  for (const [option, advice] of ON_CONTROL_CARDS) {
    if (options[option] !== undefined)
      throw new Trouble(`--${option} does not go with a job deck. ${advice}`);
  }
  // A mistyped --machine is wrong usage, and no job's fault.
  profileOf(options);
  const { jobs, strays } = readJobDeck(deck.name, deck.text);
  const prepared: PreparedJob[] = [];
  for (const job of jobs) prepared.push(await prepare(deck.name, job, options));
  const monitor = new Monitor(deck.name, prepared, options);
  for (const stray of strays) log(deckError(deck.name, stray));
  const status = await monitor.runAll(prepared);
  return Math.max(status, strays.length > 0 ? EXIT.deckErrors : EXIT.done);
}

function reelsOf({ tapes, replies }: Job): string[] {
  return [...tapes.flatMap(({ name, work }) => (work ? [] : name)), ...reelsInReplies(replies)];
}

/** The jobs share a printer, a punch, a rack of reels and an operator. */
class Monitor {
  readonly #file: string;
  readonly #options: RunOptions;
  readonly #rack;
  readonly #disc;
  readonly #paper: OutputFile;
  readonly #punch: OutputFile | undefined;
  readonly #replies: string[];
  readonly #terminal = terminalOperator();

  constructor(file: string, jobs: readonly PreparedJob[], options: RunOptions) {
    const folder = requireFolder("--tape-library", options.tapeLibrary ?? dirname(file));
    const names = [...jobs.flatMap(({ job }) => reelsOf(job)), ...reelsInReplies(options.reply)];
    const reels = names.map((name) => resolve(folder, name));
    const read = [...jobs.flatMap((job) => job.filesRead), ...filesRead([file], options)];
    const programs = jobs.flatMap(({ loadable }) => (typeof loadable === "string" ? [] : loadable.program));
    const otherFiles = guardFiles({ read, reels, programs: options.disc ? programs : [] }, options);
    this.#file = file;
    this.#options = options;
    this.#replies = [...(options.reply ?? [])];
    this.#rack = reelFiles({ folder, otherFiles, onlyReels: true });
    this.#disc = options.disc && {
      disc: discFolder(requireFolder("--disc", options.disc), [...otherFiles, ...reels]),
    };
    this.#paper = new OutputFile(options.printer ?? "-");
    this.#punch = options.punch === undefined ? undefined : new OutputFile(options.punch);
  }

  /** Gives the highest status of any job. */
  async runAll(jobs: readonly PreparedJob[]): Promise<number> {
    const results: JobResult[] = [];
    try {
      for (const job of jobs) {
        const result = await this.#attend(job, results.length + 1);
        if (this.#paper.unread || logIsUnread()) return EXIT.done;
        results.push(result);
        if (result.outcome?.fault?.kind === INTERRUPTED.kind || (await wasInterrupted())) break;
      }
    } finally {
      this.#rack.close();
    }
    this.#print(NEW_PAGE + summary(results, jobs.length));
    this.#paper.close();
    this.#punch?.close();
    log(tally(results, jobs.length));
    const least = results.length < jobs.length ? EXIT.failed : EXIT.done;
    return results.reduce<number>((highest, { status }) => Math.max(highest, status), least);
  }

  async #attend(prepared: PreparedJob, number: number): Promise<JobResult> {
    const { job, listing, messages } = prepared;
    this.#print((number > 1 ? NEW_PAGE : "") + banner(number, job.name) + listing);
    if (this.#paper.unread) return { name: job.name, verdict: "", status: EXIT.done };
    log(`JOB ${number} ${job.name}`);
    logPainted(messages);
    const result = await this.#run(prepared).catch((error) => this.#abandon(job, job.line, error));
    this.#rack.putAway();
    if (!this.#paper.unread) log(`END OF JOB ${number} ${job.name}: ${result.verdict}`);
    return result;
  }

  async #run({ job, loadable }: PreparedJob): Promise<JobResult> {
    if (typeof loadable === "string") return { name: job.name, verdict: loadable, status: EXIT.deckErrors };
    const { profile, program, loadings } = loadable;
    const { timeLimit, interpret, trace } = this.#options;
    const { line = job.line, count = 0, text = "" } = job.data ?? {};
    const reels = new Map<number, Reel>();
    for (const loading of loadings) {
      try {
        this.#rack.load([loading], reels);
      } catch (error) {
        return this.#abandon(job, loading.line, error);
      }
    }
    let [typed, linesTyped] = ["", 0];
    const type = (each: TypedLine) => {
      typed += `${logLine(each)}\n`;
      linesTyped++;
      log(logLine(each));
    };
    const room = {
      hopper: new TextHopper(this.#file, text, line),
      punch: this.#punch,
      typewriter: { type },
      reels,
      rack: this.#rack,
      switches: switchesOf(this.#options),
      ...this.#disc,
    };
    this.#print(NEW_PAGE);
    const before = this.#paper.bytesWritten;
    const paperwork = () => ({ linesTyped, characters: this.#paper.bytesWritten - before + typed.length });
    const outcome = await runAttended(program, this.#paper, {
      ...(timeLimit ? { timeLimit } : allowance(profile, count, paperwork)),
      profile,
      room,
      interpret,
      replies: job.replies,
      operator: (question) => this.#replies.shift() ?? this.#terminal(question),
      trace: trace ? log : undefined,
    });
    this.#print(harmless(`\n${typed}`));
    this.#report(lastWords(outcome));
    if (outcome.fault?.message.includes("--reply")) this.#report(CARDS_FOR_OPTIONS);
    return { name: job.name, verdict: verdictOn(outcome), status: outcome.status & 0xff, outcome };
  }

  #abandon({ name }: Job, line: number, error: unknown): JobResult {
    this.#report(deckError(this.#file, { line, text: messageOf(error) }));
    return { name, verdict: `abandoned: see line ${line}`, status: EXIT.failed };
  }

  #print(text: string): void {
    this.#paper.write(Buffer.from(text));
  }

  /** The job's owner gets only the printout, and the operator only the log. */
  #report(text: string): void {
    this.#print(`${harmless(text)}\n`);
    if (!this.#paper.unread) log(text);
  }
}
