/** `minicobol tape list`: a reel's labels, files and blocks, with like things that follow one another on one line. */
import type { Profile } from "../../../emulator/profile/profile.ts";
import { WORD } from "../../../emulator/tape/image.ts";
import { fitted } from "../../../emulator/tape/labels.ts";
import type { Surveyed, SurveyedBlock } from "../../../emulator/tape/survey.ts";
import { counted } from "../../terminal/text.ts";
import { textOf } from "./dump.ts";
import { type CodeOptions, type Inspection, inspect, printLines, readingOf, withReel } from "./inspection.ts";

/** Data blocks or tape marks in a row. */
interface Run {
  readonly first: Surveyed;
  count: number;
  shortest: number;
  longest: number;
  characters: number;
}

export const tapeList = (path: string, options: CodeOptions): number =>
  withReel(path, (reel) => printLines(listing(inspect(reel, options))));

const row = (offset: number | string, blocks: number | string, text: string): string =>
  `${String(offset).padStart(10)}  ${String(blocks).padEnd(15)}  ${text}`;

export function* listing(inspection: Inspection): Generator<string> {
  const { reel, profile, contents } = inspection;
  if (reel.size === 0) return yield `${reel.name}: a blank reel`;
  yield `${reel.name}: ${counted(reel.size, "byte")}, ${readingOf(inspection)}`;
  yield row("offset", "block", "contents");
  let [file, dataBlocks] = [0, 0];
  let last: Surveyed | undefined;
  for (const run of runsOf(contents)) {
    const { first } = run;
    if (first.kind === "block") {
      if (first.file !== file) [file, dataBlocks] = [first.file, 0];
      if (first.part === "data") dataBlocks += run.count;
      const text = first.part === "data" ? dataText(first, run) : labelText(first, dataBlocks, profile);
      const numbers = run.count > 1 ? `${first.number}-${first.number + run.count - 1}` : first.number;
      yield row(first.offset, numbers, first.flagged ? `${text}, flagged as a read error` : text);
    } else if (first.kind === "mark") {
      yield row(first.offset, "", run.count === 1 ? "tape mark" : `${run.count} tape marks`);
    } else if (first.kind === "gap") {
      yield row(first.offset, "", `erase gap of ${first.length} bytes`);
    } else {
      yield row(first.offset, "", endText(first.beyond, last));
    }
    if (first.kind !== "gap") last = first;
  }
}

function* runsOf(contents: Iterable<Surveyed>): Generator<Run> {
  const joins = (each: Surveyed) =>
    each.kind === "mark" || (each.kind === "block" && each.part === "data" && !each.flagged);
  let run: Run | undefined;
  try {
    for (const each of contents) {
      if (run && (run.first.kind !== each.kind || !joins(each))) {
        yield run;
        run = undefined;
      }
      run ??= { first: each, count: 0, shortest: Infinity, longest: 0, characters: 0 };
      lengthen(run, each.kind === "block" ? each.frames.length : 0);
      if (joins(each)) continue;
      yield run;
      run = undefined;
    }
  } catch (error) {
    if (run) yield run;
    throw error;
  }
}

function lengthen(run: Run, length: number): void {
  run.count++;
  run.shortest = Math.min(run.shortest, length);
  run.longest = Math.max(run.longest, length);
  run.characters += length;
}

function dataText({ file }: SurveyedBlock, { count, shortest, longest, characters }: Run): string {
  const size = shortest === longest ? counted(longest, "character") : `${shortest} to ${longest} characters`;
  return `file ${file}: ${counted(count, "block")} of ${size}${count > 1 ? `, ${characters} in all` : ""}`;
}

function labelText({ label, frames }: SurveyedBlock, dataBlocks: number, profile: Profile): string {
  if (!label || label.kind === "volume") return `label ${textOf(frames, profile).trimEnd()}`;
  if (label.kind === "header") {
    const records = label.recordLength === undefined ? "" : `, records of ${label.recordLength}`;
    return `header ${label.identification}, reel ${label.reelNumber}, dated ${label.date}${records}`;
  }
  const agrees = label.blockCount === fitted(dataBlocks, profile.tape.labels.blockCount);
  const count = `block count ${label.blockCount}${agrees ? "" : `, but there are ${dataBlocks}`}`;
  return `trailer, end of ${label.kind === "endOfFile" ? "file" : "reel"}, ${count}`;
}

function endText(beyond: number, last: Surveyed | undefined): string {
  const rest = beyond > WORD ? `, and ${counted(beyond - WORD, "byte")} beyond it` : "";
  const end = beyond > 0 ? `end-of-medium mark${rest}` : "end of image";
  return last?.kind === "block" ? `${end}, with no tape mark: the reel may be cut short` : end;
}
