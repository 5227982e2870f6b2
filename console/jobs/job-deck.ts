/** Reads a job deck: a stack of jobs, each with its control cards, source cards and data cards. */
import { didYouMean } from "../../compiler/suggestion.ts";
import { harmless } from "../terminal/text.ts";
import { EXIT, Trouble } from "../trouble.ts";

const VERSION = 1;
/** Every job is compiled before the first is run, so that the files that they read can be guarded. */
const MOST_JOBS = 2000;
const MOST_CONTROL_CARDS = 50_000;
const TOO_LARGE = `A job deck may have ${MOST_JOBS} jobs and ${MOST_CONTROL_CARDS} control cards. Divide this one.`;
const CONTROLS = ["$VERSION", "$JOB", "$MACHINE", "$TAPE", "$REPLY", "$COBOL", "$DATA", "$END"] as const;
type Control = (typeof CONTROLS)[number];

/** Text from the deck, with the line that it starts on. */
export interface Located {
  readonly line: number;
  readonly text: string;
}

interface TapeCard {
  readonly line: number;
  readonly unit: string;
  readonly name: string;
  readonly ring: boolean;
  readonly work: boolean;
}

export interface Cards {
  /** The line of the first. */
  readonly line: number;
  count: number;
  text: string;
}

export interface Job {
  readonly name: string;
  readonly line: number;
  machine?: Located;
  readonly tapes: TapeCard[];
  readonly replies: string[];
  /** The main program, then any subprograms. */
  readonly sources: Cards[];
  data?: Cards;
  /** What is wrong with its control cards. A job with any is not run. */
  readonly errors: Located[];
}

interface JobDeck {
  readonly jobs: Job[];
  /** Cards that belong to no job. */
  readonly strays: Located[];
}

/** A deck that has lost its first card is still known by the control cards that follow. */
export function isJobDeck(text: string): boolean {
  return /^\s*\$JOB\b/i.test(text) || /^\$(JOB|COBOL)(\s|$)/im.test(text);
}

/** A control card has its $ in column 1. Any other card with a $ there, such as $100.00, is data. */
function controlOn(image: string, indented: boolean): { control: Control; rest: string } | undefined {
  const [, word = "", rest = ""] = /^(\$\S+)(.*)/s.exec(indented ? image.trimStart() : image) ?? [];
  const control = CONTROLS.find((each) => each === word.toUpperCase());
  return control && { control, rest: withoutSequenceNumber(image, rest).trim() };
}

function withoutSequenceNumber(image: string, rest: string): string {
  const sequence = /^.{70}\s\s([A-Z\d]{0,7}\d)\s*$/i.exec(image)?.[1];
  return sequence ? rest.trimEnd().slice(0, -sequence.length) : rest;
}

function tapeCard(rest: string, line: number): TapeCard | undefined {
  const [unit = "", ...words] = rest.split(/\s+/);
  const mode = words.length > 1 ? /^(RING|WORK)$/i.exec(words.at(-1) ?? "")?.[0].toUpperCase() : undefined;
  const name = rest.slice(unit.length, mode ? -mode.length : undefined).trim();
  const quoted = /^"(.+)"$/.exec(name)?.[1];
  if (name === "" || (!quoted && /\s/.test(name))) return undefined;
  return { line, unit, name: quoted ?? name, ring: mode !== undefined, work: mode === "WORK" };
}

/** Notes one control card in its job, and gives a complaint if it will not do. */
function note(job: Job, control: Control, rest: string, line: number): string | undefined {
  switch (control) {
    case "$MACHINE":
      if (job.machine) return "This job already has a $MACHINE card. Take one out.";
      job.machine = { line, text: rest };
      return rest === "" ? "$MACHINE needs a name, as in $MACHINE ict-1900." : undefined;
    case "$TAPE": {
      const tape = tapeCard(rest, line);
      if (!tape) return "Write this card as $TAPE unit file, with RING or WORK after it if need be.";
      return void job.tapes.push(tape);
    }
    case "$REPLY":
      return void job.replies.push(rest);
    case "$COBOL":
      job.sources.push({ line: line + 1, count: 0, text: "" });
      break;
    case "$DATA":
      if (job.data) return "This job already has a $DATA card. Take one out.";
      job.data = { line: line + 1, count: 0, text: "" };
      break;
    case "$VERSION":
      return "$VERSION belongs before the first $JOB.";
  }
  return rest === "" ? undefined : `Nothing may follow ${control} on its card.`;
}

function strayComplaint(image: string, job: Job | undefined): string {
  const word = /^\$\S*/.exec(image.trim())?.[0].slice(0, 20).toUpperCase();
  if (word && !CONTROLS.some((control) => control === word)) {
    return `${word} is not a control card.${didYouMean(word, CONTROLS) || ` They are ${CONTROLS.slice(1).join(", ")}.`}`;
  }
  return job
    ? "Put $COBOL before a job's source cards, and $DATA before its data."
    : "This card is in no job. Begin each job with $JOB and its name.";
}

/** An error about one of a job deck's own cards. */
export const deckError = (file: string, { line, text }: Located): string =>
  harmless(`${file}:${line}:1: error: ${text} [job-deck]`);

function* linesOf(text: string): Generator<{ line: number; start: number; end: number }> {
  for (let line = 1, start = 0; start <= text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    yield { line, start, end };
    start = end + 1;
  }
}

const wrongVersion = (version: string) =>
  `This job deck is of version ${version || "nothing"}, and only version ${VERSION} can be read.`;

/** A mistake spoils only the job that it is in, and $JOB always starts afresh. */
export function readJobDeck(file: string, text: string): JobDeck {
  const refusal = (line: number, text: string) =>
    new Trouble(deckError(file, { line, text }), EXIT.deckErrors);
  const deck: JobDeck = { jobs: [], strays: [] };
  let job: Job | undefined;
  let cards: Cards | undefined;
  let [astray, controlCards, firstCard] = [false, 0, 0];
  for (const { line, start, end } of linesOf(text)) {
    const image = text.slice(start, end);
    const { control, rest = "" } = controlOn(image, !cards) ?? {};
    if (control) [controlCards, firstCard] = [controlCards + 1, end + 1];
    if (!control && cards) {
      cards.count++;
      cards.text = text.slice(firstCard, end);
    } else if (control === "$JOB") {
      job = {
        name: rest || `JOB ${deck.jobs.length + 1}`,
        line,
        tapes: [],
        replies: [],
        sources: [],
        errors: [],
      };
      deck.jobs.push(job);
      [cards, astray] = [undefined, false];
    } else if (control && job) {
      const complaint = note(job, control, rest, line);
      if (complaint) job.errors.push({ line, text: complaint });
      cards = control === "$COBOL" ? job.sources.at(-1) : control === "$DATA" ? job.data : undefined;
      if (control === "$END") [job, astray] = [undefined, false];
    } else if (control === "$VERSION") {
      if (rest !== String(VERSION)) throw refusal(line, wrongVersion(rest));
    } else if (image.trim() !== "" && !astray) {
      // The cards that follow a stray one are most likely astray for the same reason.
      (job?.errors ?? deck.strays).push({ line, text: strayComplaint(image, job) });
      astray = true;
    }
    if (deck.jobs.length > MOST_JOBS || controlCards > MOST_CONTROL_CARDS) throw refusal(line, TOO_LARGE);
  }
  return deck;
}
