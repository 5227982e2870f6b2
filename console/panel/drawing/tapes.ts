/** The tape drives that have a reel on them, or that the program will want one on. */
import { basename } from "node:path";
import type { Machine } from "../../../emulator/machine.ts";
import type { TapeDrive } from "../../../emulator/tape/drive.ts";
import type { Canvas } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";
import type { PaneDrawing } from "./scene.ts";

const SPOKE_MILLISECONDS = 70;
/** The lines that a drive takes, in words alone and with a picture. */
export const DRIVE_HEIGHTS = { least: 2, usual: 3 };
const PICTURE_WIDTH = 13;

export function drivesInUse({ drives, program }: Machine): TapeDrive[] {
  const assigned = program.files.map(({ assignment }) =>
    assignment.device === "tape" ? assignment.drive : 0,
  );
  return drives.filter(({ number, reel }) => reel || assigned.includes(number));
}

/** At rest, the spokes stand where the last block left them. */
function spokesOf(canvas: Canvas, { position, reel }: TapeDrive, turning: boolean): string[] {
  const { spokes } = glyphsFor(canvas);
  const turns = position.blocks + (turning ? Math.floor(performance.now() / SPOKE_MILLISECONDS) : 0);
  return [turns, turns + 1].map((turn) => (reel ? spokes.charAt(turn % spokes.length) : " "));
}

const ringOf = ({ reel }: TapeDrive) => (reel?.ring ? "ring" : "no ring");
const labelOf = ({ label, reel }: TapeDrive) => label ?? (reel?.size === 0 ? "scratch" : "no label");

function drawName(canvas: Canvas, { name, reel }: TapeDrive): void {
  const x = canvas.write(0, 0, name, "title") + 1;
  canvas.writeCut(x, 0, reel ? basename(reel.name) : "no reel", reel ? "text" : "faint");
}

function drawInWords(canvas: Canvas, drive: TapeDrive, turning: boolean): void {
  const [feed, takeUp] = spokesOf(canvas, drive, turning);
  const x = canvas.write(1, 0, `(${feed})(${takeUp})`, turning ? "changed" : "reel");
  drawName(canvas.part(x + 1, 0), drive);
  if (!drive.reel) return;
  canvas.writeCut(1, 1, `${labelOf(drive)} ${ringOf(drive)} block ${drive.position.blocks}`, "faint");
}

function drawPictured(canvas: Canvas, drive: TapeDrive, turning: boolean): void {
  const { reel, head, across, separator } = glyphsFor(canvas);
  spokesOf(canvas, drive, turning).forEach((spoke, side) => {
    const [x, ink] = [1 + 6 * side, drive.reel ? "oxide" : "rule"] as const;
    for (const [y, line] of reel.entries()) canvas.write(x, y, line, ink);
    canvas.write(x + 2, 1, spoke, drive.reel ? (turning ? "current" : "hub") : "rule");
  });
  const words = canvas.part(PICTURE_WIDTH + 1, 0);
  drawName(words, drive);
  if (!drive.reel) return;
  const { blocks, inches } = drive.position;
  canvas.write(5, 2, across + head + across, "oxide");
  words.write(0, 1, `${labelOf(drive)} ${separator} ${ringOf(drive)}`);
  const position =
    blocks === 0 ? "at load point" : `block ${blocks} ${separator} ${(inches / 12).toFixed(1)} ft`;
  words.write(0, 2, position, "faint");
}

export const drawTapes: PaneDrawing = (canvas, { job, supervisor, view }) => {
  const { least, usual } = DRIVE_HEIGHTS;
  const all = canvas.height >= usual * job.machine.drives.length;
  const drives = all ? job.machine.drives : drivesInUse(job.machine);
  const height = canvas.height >= usual * drives.length && canvas.width >= 36 ? usual : least;
  const busy = drives.findIndex(
    (drive) => supervisor.isTurning(drive) || supervisor.question?.text.startsWith(drive.name),
  );
  const viewport = view.viewport("tapes");
  const inSight = Math.floor(canvas.height / height);
  const top = viewport.settle(drives.length, inSight, busy < 0 ? viewport.top : busy);
  const draw = height === usual ? drawPictured : drawInWords;
  for (const [place, drive] of drives.slice(top).entries()) {
    draw(canvas.part(0, place * height), drive, supervisor.isTurning(drive));
  }
  if (drives.length === 0) canvas.write(1, 0, "No reels", "faint");
  return "";
};
