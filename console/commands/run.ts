/** `minicobol run`: a source deck and its subprograms, an object deck, or a job deck. */
import type { ObjectProgram } from "../../emulator/object/program.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import type { MachineRoom } from "../../emulator/room.ts";
import { compileDecks, filesRead, profileOf, writeListing } from "../compiling.ts";
import { kindOf, loadObjectDeck, readDecks } from "../decks.ts";
import { cardFile } from "../media/card-file.ts";
import { OutputFile } from "../media/output.ts";
import { logDiagnostics } from "../reports/diagnostics.ts";
import { lastWords, runAttended, UNREAD } from "../running/attended.ts";
import { hostStorage, type RunOptions } from "../running/host-room.ts";
import { log } from "../terminal/log.ts";
import { logLine, terminalOperator } from "../terminal/operator.ts";
import { EXIT, Trouble } from "../trouble.ts";

export async function run(paths: readonly string[], options: RunOptions): Promise<number> {
  if (paths.includes("-") && options.cards === "-") {
    throw new Trouble("Standard input cannot hold both the deck and its cards. Put one of them in a file.");
  }
  const decks = readDecks(paths);
  const [first] = decks;
  if (first && kindOf(first) === "job") return (await import("../jobs/stack.ts")).runStack(first, options);
  const objectDeck = decks.find((deck) => kindOf(deck) === "object");
  refuseNeedless(options, objectDeck !== undefined);

  const profile = profileOf(options);
  const compilation = objectDeck ? undefined : await compileDecks(decks, options, profile);
  const program = objectDeck ? await loadObjectDeck(objectDeck, profile) : compilation?.object;
  const storage = hostStorage(profile, filesRead(paths, options, compilation), options, program);
  try {
    if (compilation) logDiagnostics(compilation);
    if (compilation) await writeListing(compilation, options);
    return program ? await runProgram(program, profile, storage, options) : EXIT.deckErrors;
  } finally {
    storage.rack.close();
  }
}

function refuseNeedless(options: RunOptions, objectDeck: boolean): void {
  if (options.tapeLibrary !== undefined) {
    throw new Trouble("--tape-library is for job decks. Give this deck's reels with --tape UNIT=FILE.");
  }
  if (objectDeck && (options.listing ?? options.flag) !== undefined) {
    throw new Trouble("--listing and --flag need the source deck, and this is an object deck.");
  }
}

async function runProgram(
  program: ObjectProgram,
  profile: Profile,
  storage: Partial<MachineRoom>,
  options: RunOptions,
): Promise<number> {
  let flush = () => {};
  // Today's programs expect ACCEPT to read standard input. Mini-COBOL's are told to load some cards.
  const cards = options.cards ?? (program.language === "mini" ? undefined : "-");
  const feeding = { conversational: options.cards === undefined, beforeWaiting: () => flush() };
  const hopper = cards === undefined ? undefined : cardFile(cards, feeding);
  const paper = new OutputFile(options.printer ?? "-");
  const punch = options.punch === undefined ? undefined : new OutputFile(options.punch);
  const outcome = await runAttended(program, paper, {
    profile,
    room: { ...storage, hopper, punch, typewriter: { type: (line) => log(logLine(line)) } },
    replies: options.reply,
    operator: terminalOperator(),
    timeLimit: options.timeLimit,
    interpret: options.interpret,
    trace: options.trace ? log : undefined,
    loaded: (machine) => {
      flush = () => machine.flush();
    },
  });
  paper.close();
  punch?.close();
  if (options.cards !== undefined && hopper?.ranOut && outcome.cardsRead === 0) {
    log(`${hopper.name}: warning: This file is empty, so the program had no cards to read. [no-cards]`);
  }
  if (outcome.fault?.kind === UNREAD.kind && !keepsFiles(program)) return EXIT.done;
  if (!paper.unread || outcome.fault) log(lastWords(outcome));
  return outcome.status & 0xff;
}

/** Stopping such a program early leaves work undone, which should not pass in silence. */
function keepsFiles({ files }: ObjectProgram): boolean {
  return files.some(({ assignment }) => assignment.device === "tape" || assignment.device === "disc");
}
