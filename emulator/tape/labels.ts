/** Tape labels, in the layout and the code of a profile. */
import type { Columns, Profile } from "../profile/profile.ts";
import type { MachineRoom } from "../room.ts";
import { codesOf } from "./frames.ts";
import type { TapeImage } from "./image.ts";

export interface Header {
  readonly kind: "header";
  readonly identification: string;
  readonly reelNumber: number;
  /** As yyddd. */
  readonly date: string;
  /** Absent where the records vary, or the label does not say. */
  readonly recordLength?: number | undefined;
}

export interface Trailer {
  readonly kind: "endOfFile" | "endOfReel";
  /** Of this reel's part of the file. */
  readonly blockCount: number;
}

export type Label = Header | Trailer | { readonly kind: "volume" };

/** Among blocks that are to be written. */
export const TAPE_MARK = new Uint8Array(0);

const widthOf = ([first, last]: Columns): number => last - first + 1;

/** A number as its columns hold it: one that is too large loses its high-order digits. */
export const fitted = (value: number, columns: Columns): number => value % 10 ** widthOf(columns);

/** An identification as a label holds it, and so as it is compared. */
export function fittedIdentification(identification: string, { code, tape }: Profile): string {
  return code.decode(code.encode(identification).subarray(0, widthOf(tape.labels.identification))).trimEnd();
}

export function labelDate({ epochMilliseconds, offsetMinutes }: ReturnType<MachineRoom["now"]>): string {
  const local = new Date(epochMilliseconds + offsetMinutes * 60_000);
  const day = Math.floor((local.getTime() - Date.UTC(local.getUTCFullYear(), 0, 0)) / 86_400_000);
  return String((local.getUTCFullYear() % 100) * 1000 + day).padStart(5, "0");
}

/** The blocks that begin a labelled file. A volume label stands only at the load point. */
export function headerBlocks(header: Header, profile: Profile, atLoadPoint = true): Uint8Array[] {
  const { volume, header: name, identification, reelNumber, date, recordLength } = profile.tape.labels;
  const fields: Filling[] = [
    [identification, header.identification],
    [reelNumber, header.reelNumber],
    [date, header.date],
  ];
  const { recordLength: length = 0 } = header;
  if (recordLength && length > 0 && fitted(length, recordLength) === length)
    fields.push([recordLength, length]);
  const label = labelBlock(name, fields, profile);
  if (volume === undefined || !atLoadPoint) return [label];
  return [labelBlock(volume + String(header.reelNumber).padStart(6, "0"), [], profile), label];
}

export function trailerBlock({ kind, blockCount }: Trailer, profile: Profile): Uint8Array {
  const { labels } = profile.tape;
  return labelBlock(labels[kind], [[labels.blockCount, blockCount]], profile);
}

type Filling = readonly [Columns, string | number];

function labelBlock(name: string, fields: readonly Filling[], { code, tape }: Profile): Uint8Array {
  const block = new Uint8Array(tape.labels.length).fill(code.space);
  block.set(code.encode(name).subarray(0, block.length));
  for (const [columns, value] of fields) {
    const width = widthOf(columns);
    const text = typeof value === "string" ? value : String(fitted(value, columns)).padStart(width, "0");
    block.set(code.encode(text).subarray(0, width), columns[0] - 1);
  }
  return block;
}

/** The label that a block is, if it is one. */
export function readLabel(block: Uint8Array, { code, tape: { labels } }: Profile): Label | undefined {
  const codes = block.length === labels.length ? codesOf(block, code.bits) : undefined;
  if (!codes) return undefined;
  const text = ([first, last]: Columns) => code.decode(codes.subarray(first - 1, last)).trimEnd();
  const number = (columns?: Columns) =>
    columns && /^ *\d+$/.test(text(columns)) ? Number(text(columns)) : undefined;
  const begins = (name?: string) =>
    name !== undefined && code.encode(name).every((each, n) => codes[n] === each);
  const [reelNumber, blockCount] = [number(labels.reelNumber), number(labels.blockCount)];
  if (begins(labels.header) && reelNumber !== undefined) {
    const [identification, date] = [text(labels.identification), text(labels.date)];
    return {
      kind: "header",
      identification,
      reelNumber,
      date,
      recordLength: number(labels.recordLength) || undefined,
    };
  }
  if (begins(labels.endOfFile) && blockCount !== undefined) return { kind: "endOfFile", blockCount };
  if (begins(labels.endOfReel) && blockCount !== undefined) return { kind: "endOfReel", blockCount };
  return begins(labels.volume) ? { kind: "volume" } : undefined;
}

/** Room for a volume label, a header and the further labels that other systems write. */
const MOST_LABELS = 20;

/** The header among the labels that start at `offset`. They must end in a tape mark, or they are mere data. */
export function headerAt(image: TapeImage, offset: number, profile: Profile): Header | undefined {
  let header: Header | undefined;
  for (let count = 0, at = offset; count < MOST_LABELS; count++, at = image.next) {
    // Damage is for whoever reads on to report.
    if (image.scanSound(at) !== "block") return header;
    if (image.length !== profile.tape.labels.length) return undefined;
    const label = readLabel(image.bytes(), profile);
    if (label?.kind === "header") header ??= label;
    else if (!header && label?.kind !== "volume") return undefined;
  }
  return undefined;
}
