/** Two Mini-COBOL programs for the tape tests: one copies cards to TAPE1, and the other prints TAPE1. */
import { loadProfile } from "../../../console/api.ts";
import { MemoryReel } from "../../../emulator/tape/memory-reel.ts";
import { machineRoom, type Setting } from "../../support/machine-room.ts";

interface Description {
  /** Null for an unlabelled file. */
  readonly label?: string | null;
  readonly block?: number;
  readonly length?: number;
}

const tapeFile = ({ label = "PARTS", block = 1, length = 3 }: Description) => `
  FD REEL-F ${block > 1 ? `BLOCK ${block} RECORDS` : ""}
  LABEL RECORDS ${label === null ? "OMITTED" : `STANDARD\nVALUE OF IDENTIFICATION IS "${label}"`}
  DATA RECORDS ITEM.
  01 ITEM.
  02 PART PICTURE X(${length}).`;

export const writingDeck = (description: Description = {}) => ({
  select: "SELECT CARDS ASSIGN READER.\nSELECT REEL-F ASSIGN TAPE1.",
  files: `FD CARDS LABEL RECORDS OMITTED DATA RECORDS CARD.
    01 CARD.
    02 HOLES PICTURE X(${description.length ?? 3}).
    ${tapeFile(description)}`,
  procedure: `OPEN INPUT CARDS. OPEN OUTPUT REEL-F.
    MORE.
    READ CARDS AT END GO TO DONE.
    MOVE HOLES TO PART. WRITE ITEM. GO TO MORE.
    DONE.
    CLOSE CARDS. CLOSE REEL-F.`,
});

export const readingDeck = (description: Description = {}) => ({
  select: "SELECT REEL-F ASSIGN TAPE1.\nSELECT PAPER ASSIGN PRINTER.",
  files: `${tapeFile(description)}
    FD PAPER LABEL RECORDS OMITTED DATA RECORDS ROW-1.
    01 ROW-1.
    02 SHOWN PICTURE X(30).`,
  procedure: `OPEN INPUT REEL-F. OPEN OUTPUT PAPER.
    MORE.
    READ REEL-F AT END GO TO DONE.
    MOVE PART TO SHOWN. WRITE ROW-1 BEFORE 1. GO TO MORE.
    DONE.
    CLOSE REEL-F. CLOSE PAPER.`,
});

export const writer = (description?: Description, setting?: Setting) =>
  machineRoom(writingDeck(description), setting);
export const reader = (description?: Description, setting?: Setting) =>
  machineRoom(readingDeck(description), setting);

export const reel = (image?: Uint8Array, name = "a.tap") => new MemoryReel(name, image);

/** A machine whose reels are six inches long. */
export function shortReels(name = "mini") {
  const profile = loadProfile(name);
  return { ...profile, tape: { ...profile.tape, reelFeet: 0.5, gapInches: 1, charactersPerInch: 800 } };
}
