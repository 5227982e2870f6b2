/** Reads the entries of the first three divisions, one at a time, into the draft of a program. */
import { nameOf } from "../grammar/builders.ts";
import type { Entry } from "../grammar/pieces.ts";
import { withFirstWord } from "../mistakes/first-words.ts";
import { noteLoneStop, stopped, withoutEarlyStop } from "../mistakes/full-stops.ts";
import { isHeader } from "../mistakes/headers.ts";
import { laterCobol } from "../mistakes/later-cobol.ts";
import { LEVEL_INDICATORS } from "../words/roles.ts";
import type { Draft } from "./draft.ts";
import { headerLength, OUTLINE } from "./outline.ts";
import { type Piece, spanOfPiece } from "./piece.ts";
import type { Reader } from "./reader.ts";

const PARAGRAPH_RULES = {
  "PROGRAM-ID": "programEntry",
  "SOURCE-COMPUTER": "sourceComputer",
  "OBJECT-COMPUTER": "objectComputer",
  "SPECIAL-NAMES": "specialNames",
  "FILE-CONTROL": "Select",
  "I-O-CONTROL": "inputOutputControl",
  "FILE SECTION": "fileEntry",
} as const;

/** The entries that say by their first word where they belong. */
const OWN_RULES = {
  SELECT: ["Select", "FILE-CONTROL"],
  FD: ["fileEntry", "FILE SECTION"],
  SD: ["fileEntry", "FILE SECTION"],
  CD: ["CommunicationDescription", "COMMUNICATION SECTION"],
  RD: ["reportEntry", "REPORT SECTION"],
} as const;

const lookUp = <Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined => table[key];

export function readEntry(reader: Reader, draft: Draft): void {
  const piece = withFirstWord(takeEntry(reader, draft), draft.outline.current, reader);
  const [first] = piece;
  const rule = first.type === "." ? undefined : ruleFor(piece, reader, draft);
  if (!rule) {
    if (first.type === ".") noteLoneStop(first, reader);
    else reportStray(piece, reader, draft);
    return;
  }
  const entry = reader.read(rule, stopped(rule, piece, reader));
  if (!entry || entry.kind === "unrunnable") reader.spoil(piece);
  if (!entry) reader.spoiled.add(draft.outline.current);
  const kept = entry ?? remnantOf(piece, rule);
  if (kept) add(kept, piece, reader, draft);
}

/** An entry runs to its full stop, or without one to the start of the next. */
function takeEntry(reader: Reader, { outline }: Draft): Piece {
  const inData = OUTLINE.get(outline.current) === "DATA DIVISION";
  const endsBefore = (place: number) => {
    const type = reader.typeAt(place);
    if (reader.typeAt(place - 1) === "." || headerLength(reader, place) > 0) return true;
    if (!reader.tokens[place]?.startsLine) return false;
    if (
      type === "SELECT" ||
      LEVEL_INDICATORS.has(type) ||
      /^(DIVISION|SECTION)$/.test(reader.typeAt(place + 1))
    )
      return true;
    return inData && type === "integer" && ["name", "FILLER"].includes(reader.typeAt(place + 1));
  };
  return withoutEarlyStop(reader.take(reader.find(endsBefore)), endsBefore, reader);
}

function ruleFor(
  [first, second]: Piece,
  reader: Reader,
  { outline, files, workingStorage, identity }: Draft,
) {
  const [rule, header] = lookUp(OWN_RULES, first.type) ?? [];
  if (header) {
    if (outline.written.has(header) && outline.current !== header) {
      const message = `${first.text} belongs under ${header}. Move it there, with all that belongs to it.`;
      reader.error("misplaced-entry", first.at, message);
    }
    outline.suppose(header, first.at);
    return rule;
  }
  const { current } = outline;
  const inData = OUTLINE.get(current) === "DATA DIVISION";
  if (first.type === "integer" && (inData || current === "DATA DIVISION" || second?.type === "name")) {
    if (current === "REPORT SECTION") return "reportEntry";
    if (current === "FILE SECTION" && files.length === 0 && workingStorage.length === 0) {
      const message =
        "A record in the FILE SECTION must follow the FD of its file. Write the FD before this line.";
      reader.error("misplaced-entry", first.at, message);
    }
    if (!inData) outline.suppose("WORKING-STORAGE SECTION", first.at);
    return "DataDescription";
  }
  if ((current === "PROGRAM-ID" && identity) || second?.type === "SECTION") return undefined;
  const describesFile = current === "FILE SECTION" && first.inAreaA && second?.type === "name";
  if (inData && !describesFile) return "DataDescription";
  return lookUp(PARAGRAPH_RULES, current);
}

function reportStray(piece: Piece, reader: Reader, { outline }: Draft): void {
  const [{ text, at }] = piece;
  const message =
    laterCobol(piece) ??
    `${text} cannot follow ${outline.current}: the next header should come here. Take it out, or move it to where it belongs.`;
  reader.error("misplaced-entry", at, message);
  reader.spoil(piece);
  while (reader.next && !isHeader(reader, reader.place)) {
    reader.spoil(reader.take(reader.place + 1));
  }
}

/** What can be kept of an entry that could not be read, so that those around it keep their places. */
function remnantOf(piece: Piece, rule: string): Entry | undefined {
  const [first, second] = piece;
  const at = spanOfPiece(piece);
  const name = second?.type === "name" ? nameOf(second) : undefined;
  if (rule === "programEntry")
    return { kind: "program", name: { text: first.text, at }, common: false, initial: false };
  if (rule === "fileEntry") {
    const indicator = first.type === "SD" ? "SD" : "FD";
    return { kind: "file", file: { indicator, name: name ?? { text: first.text, at }, clauses: [], at } };
  }
  if (rule !== "DataDescription") return undefined;
  // Level 49 fits under any group, which then does not seem to be empty.
  const level = first.type === "integer" ? Number(first.text) : first.inAreaA ? 1 : 49;
  return { kind: "data", entry: { level, levelAt: first.at, name, clauses: [], faulty: true, at } };
}

function add(entry: Entry, [first]: Piece, reader: Reader, draft: Draft): void {
  switch (entry.kind) {
    case "program":
      draft.identity = { name: entry.name, common: entry.common, initial: entry.initial };
      break;
    case "computer":
      Object.assign(draft.settings, defined(entry.settings));
      break;
    case "special-names":
      draft.specialNames.push(...entry.clauses);
      break;
    case "select":
      draft.selects.push(entry.select);
      break;
    case "input-output-control":
      draft.sameAreas.push(...entry.sameAreas);
      draft.multipleFiles.push(...entry.multipleFiles);
      break;
    case "file":
      draft.files.push({ ...entry.file, records: [] });
      break;
    case "data": {
      const { level, at } = entry.entry;
      if (level === 66 || level === 77 || level === 88)
        reader.use(`level-${level}`, level === 77 ? first.at : at);
      entriesUnder(draft).push(entry.entry);
      break;
    }
    default:
      draft.needs(first.type === "CD" ? "Communication" : "Report Writer", first.at);
  }
}

const defined = (settings: object) =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));

function entriesUnder({ outline, files, linkage, workingStorage }: Draft) {
  if (outline.current === "LINKAGE SECTION") return linkage;
  return (outline.current === "FILE SECTION" && files.at(-1)?.records) || workingStorage;
}
