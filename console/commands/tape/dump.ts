/** `minicobol tape dump`: a reel's blocks as characters. */
import { printable } from "../../../emulator/order-code/disassembly.ts";
import type { Profile } from "../../../emulator/profile/profile.ts";
import { codesOf } from "../../../emulator/tape/frames.ts";
import type { SurveyedBlock } from "../../../emulator/tape/survey.ts";
import { counted } from "../../terminal/text.ts";
import { Trouble } from "../../trouble.ts";
import { type CodeOptions, type Inspection, inspect, printLines, readingOf, withReel } from "./inspection.ts";

/** With its margin, a row then fits a screen of 80 columns. */
const ROW_CHARACTERS = 60;

interface DumpOptions extends CodeOptions {
  readonly blocks?: string;
}

export function tapeDump(path: string, options: DumpOptions): number {
  const [first, last] = rangeOf(options.blocks);
  return withReel(path, (reel) => printLines(dump(inspect(reel, options), first, last)));
}

/** A frame that the machine cannot read shows as the replacement character. */
export const textOf = (frames: Uint8Array, { code }: Profile): string =>
  printable(codesOf(frames, code.bits) ?? frames, code);

export function* dump(inspection: Inspection, first = 1, last = Infinity): Generator<string> {
  const { reel, profile, contents } = inspection;
  yield `${reel.name}, ${readingOf(inspection)}`;
  let blocks = 0;
  let recordLength: number | undefined;
  for (const each of contents) {
    if (each.kind === "block") {
      blocks = each.number;
      if (each.label?.kind === "header") recordLength = each.label.recordLength;
      if (blocks >= first) yield* blockLines(each, each.part === "data" ? recordLength : undefined, profile);
      if (blocks === last) return;
    } else if (blocks >= first || first === 1) {
      if (each.kind === "mark") yield "tape mark";
      if (each.kind === "gap") yield `erase gap of ${each.length} bytes`;
      if (each.kind === "end" && each.beyond > 0) yield "end-of-medium mark";
    }
  }
  if (first > 1 && blocks < first)
    throw new Trouble(`there is no block ${first}: ${reel.name} has ${counted(blocks, "block")}.`);
}

/** Each record starts a row, where the label gives their length. */
function* blockLines(
  block: SurveyedBlock,
  recordLength: number | undefined,
  profile: Profile,
): Generator<string> {
  const { number, offset, flagged, frames } = block;
  const note = flagged ? ", flagged as a read error" : "";
  yield `block ${number} at byte offset ${offset}: ${counted(frames.length, "character")}${note}`;
  const step = recordLength ?? frames.length;
  for (let record = 0; record < frames.length; record += step) {
    for (let at = record; at < Math.min(record + step, frames.length); at += ROW_CHARACTERS) {
      const text = textOf(frames.subarray(at, Math.min(at + ROW_CHARACTERS, record + step)), profile);
      yield `${String(at + 1).padStart(8)}  |${text}|`;
    }
  }
}

function rangeOf(text: string | undefined): [first: number, last: number] {
  if (text === undefined) return [1, Infinity];
  const [, first = "0", last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  if (Number(first) >= 1 && Number(last) >= Number(first)) return [Number(first), Number(last)];
  throw new Trouble(
    `--blocks ${text} will not do. Give a block's number, such as 2, or a range, such as 2-5.`,
  );
}
