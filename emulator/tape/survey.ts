/** Walks any SIMH image from end to end, telling labels from data and numbering its files. */
import type { Profile } from "../profile/profile.ts";
import type { TapeImage } from "./image.ts";
import { headerAt, type Label, readLabel } from "./labels.ts";

/** What the blocks between two tape marks are. */
type Part = "header" | "data" | "trailer";

export interface SurveyedBlock {
  readonly kind: "block";
  readonly offset: number;
  /** From 1 at the load point, labels included. */
  readonly number: number;
  /** From 1. A file's labels count as part of it. */
  readonly file: number;
  readonly part: Part;
  /** Absent from data, and from a label of a kind that the profile does not have. */
  readonly label: Label | undefined;
  readonly flagged: boolean;
  /** Valid until the survey goes on. */
  readonly frames: Uint8Array;
}

export type Surveyed =
  | SurveyedBlock
  | { readonly kind: "mark"; readonly offset: number; readonly file: number; readonly ends: Part | undefined }
  | { readonly kind: "gap"; readonly offset: number; readonly length: number }
  /** `beyond` counts the bytes from an end-of-medium mark on. */
  | { readonly kind: "end"; readonly offset: number; readonly beyond: number };

/** Throws TapeDamage when it comes to any. */
export function* survey(image: TapeImage, profile: Profile): Generator<Surveyed> {
  let [file, number] = [0, 0];
  let part: Part | undefined;
  let previous: Part | undefined;
  for (let at = 0, begins = true; ; ) {
    if (begins) {
      part = previous === "header" ? "data" : partAt(image, at, previous, profile);
      if (part === "header" || (part === "data" && previous !== "header")) file++;
    }
    const found = image.scan(at);
    const { offset, next, flagged } = image;
    if (offset > at) yield { kind: "gap", offset: at, length: offset - at };
    if (found === "end") return yield { kind: "end", offset, beyond: image.size - offset };
    if (found === "mark") {
      yield { kind: "mark", offset, file, ends: part };
      previous = part;
    } else {
      const frames = image.bytes();
      const label = part === "data" ? undefined : readLabel(frames, profile);
      yield { kind: "block", offset, number: ++number, file, part: part ?? "data", label, flagged, frames };
    }
    [at, begins] = [next, found === "mark"];
  }
}

/** A tape mark straight after another ends nothing, unless it is at the load point or follows a header. */
function partAt(
  image: TapeImage,
  offset: number,
  previous: Part | undefined,
  profile: Profile,
): Part | undefined {
  if (image.scan(offset) !== "block") return offset === 0 ? "data" : undefined;
  const kind = readLabel(image.bytes(), profile)?.kind;
  if (previous === "data" && (kind === "endOfFile" || kind === "endOfReel")) return "trailer";
  return kind && headerAt(image, offset, profile) ? "header" : "data";
}
