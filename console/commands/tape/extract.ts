/** `minicobol tape extract`: a line of text for each record of one file of a reel. */
import { Outfeed, trimmedLength } from "../../../emulator/peripherals/outfeed.ts";
import type { Profile } from "../../../emulator/profile/profile.ts";
import { damageReport } from "../../../emulator/tape/foreign-formats.ts";
import { codesOf } from "../../../emulator/tape/frames.ts";
import { LONGEST_BLOCK, TapeDamage } from "../../../emulator/tape/image.ts";
import { fitted, type Header, type Trailer } from "../../../emulator/tape/labels.ts";
import type { SurveyedBlock } from "../../../emulator/tape/survey.ts";
import { refuseOverwrites } from "../../media/file-identity.ts";
import { OutputFile } from "../../media/output.ts";
import { log } from "../../terminal/log.ts";
import { counted } from "../../terminal/text.ts";
import { Trouble } from "../../trouble.ts";
import {
  type CodeOptions,
  type Inspection,
  inspect,
  readingOf,
  wholeNumber,
  withReel,
} from "./inspection.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

interface ExtractOptions extends CodeOptions {
  readonly file?: string;
  readonly recordLength?: string;
  readonly output?: string;
}

type Visit = (block: SurveyedBlock, header: Header | undefined) => void;

export function tapeExtract(path: string, options: ExtractOptions): number {
  const file = wholeNumber("--file", options.file ?? "1", 9999);
  const given = options.recordLength && wholeNumber("--record-length", options.recordLength, LONGEST_BLOCK);
  refuseOverwrites([["the reel", path]], [["the text", options.output]]);
  return withReel(path, (reel) => {
    const eachRecord = (inspection: Inspection, take: (record: Uint8Array) => void) =>
      followFile(inspection, file, (block, header) => {
        for (const record of recordsOf(block, given || header?.recordLength, inspection)) take(record);
      });
    // The whole file is checked first, so that a bad reel leaves no text that could pass for all of it.
    const used = new Uint8Array(256);
    const trailer = eachRecord(inspect(reel, options), (record) => {
      for (const code of record) used[code] = 1;
    });
    const inspection = inspect(reel, options);
    const output = new OutputFile(options.output ?? "-");
    const outfeed = new Outfeed(output, inspection.profile.code);
    eachRecord(inspection, (record) => writeLine(outfeed, record, inspection.profile));
    outfeed.flush();
    output.close();
    if (inspection.basis === "guess") log(`warning: ${path}, ${readingOf(inspection)}.`);
    if (used.some((seen, code) => seen && !survivesAsText(code, inspection.profile))) {
      log(`warning: ${path} has characters that a line of text cannot hold, so this is not a whole copy.`);
    }
    if (trailer?.kind === "endOfReel")
      log(`warning: the file goes on beyond ${path}. Extract its next reel too.`);
  });
}

function survivesAsText(character: number, { code }: Profile): boolean {
  if (code.utf8) return character !== LINE_FEED && character !== CARRIAGE_RETURN;
  return /^\P{Cc}/u.test(code.graphicOf(character) ?? "");
}

function writeLine(outfeed: Outfeed, record: Uint8Array, { code, quirks, charactersPerWord }: Profile): void {
  const text = record.subarray(quirks.countWord ? charactersPerWord : 0);
  outfeed.verbatim(text, 0, trimmedLength(text, 0, text.length, code.space));
  outfeed.byte(LINE_FEED);
}

function* recordsOf(block: SurveyedBlock, length = block.frames.length, { reel, profile }: Inspection) {
  const place = `block ${block.number} of ${reel.name}, at byte offset ${block.offset},`;
  const codes = codesOf(block.frames, profile.code.bits);
  if (!codes) throw new Trouble(`${place} is not in the code of ${profile.id}. Name another with --machine.`);
  if (codes.length % length !== 0) {
    const fault = `has ${counted(codes.length, "character")}, which is not a whole number of records of ${length}`;
    throw new Trouble(`${place} ${fault}. Give their length with --record-length.`);
  }
  for (let at = 0; at < codes.length; at += length) yield codes.subarray(at, at + length);
}

/** Visits each data block of a file, and gives its trailer. Throws Trouble unless the file is whole. */
function followFile(
  { reel, profile, contents }: Inspection,
  file: number,
  visit: Visit,
): Trailer | undefined {
  let header: Header | undefined;
  let [seen, files, blocks] = [0, 0, 0];
  let ended = false;
  const damage = (offset: number, fault: string) =>
    new Trouble(damageReport(reel, seen + 1, new TapeDamage(offset, fault)));
  for (const each of contents) {
    if (each.kind === "gap") continue;
    const label = each.kind === "block" ? each.label : undefined;
    if (ended) {
      if (label?.kind !== "endOfFile" && label?.kind !== "endOfReel") {
        if (header) throw damage(each.offset, "the trailer label is missing");
        return undefined;
      }
      if (label.blockCount === fitted(blocks, profile.tape.labels.blockCount)) return label;
      throw damage(
        each.offset,
        `the file has ${counted(blocks, "block")}, but its trailer says ${label.blockCount}`,
      );
    }
    if (each.kind === "end") {
      if (files === file) throw damage(each.offset, "the image ends where a block or a tape mark should be");
      break;
    }
    files = each.file;
    if (each.kind === "mark") ended = files === file && each.ends === "data";
    else if (files === file) {
      if (each.flagged) throw damage(each.offset, "it is flagged as a read error");
      if (label?.kind === "header") header = label;
      if (each.part === "data") {
        visit(each, header);
        blocks++;
      }
    }
    if (each.kind === "block") seen++;
  }
  throw new Trouble(`there is no file ${file}: ${reel.name} holds ${counted(files, "file")}.`);
}
