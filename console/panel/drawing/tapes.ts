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
  canvas.write(
    canvas.write(0, 0, name, "title") + 1,
    0,
    reel ? basename(reel.name) : "no reel",
    reel ? "text" : "faint",
  );
}

function drawInWords(canvas: Canvas, drive: TapeDrive, turning: boolean): void {
  const reels = spokesOf(canvas, drive, turning)
    .map((spoke) => `(${spoke})`)
    .join("");
  drawName(canvas.part(canvas.write(1, 0, reels, turning ? "changed" : "reel") + 1, 0), drive);
  if (drive.reel)
    canvas.write(1, 1, `${labelOf(drive)} ${ringOf(drive)} block ${drive.position.blocks}`, "faint");
}

function drawPictured(canvas: Canvas, drive: TapeDrive, turning: boolean): void {
  const { corners, across, down, separator } = glyphsFor(canvas);
  const [topLeft, topRight, bottomLeft, bottomRight] = corners;
  spokesOf(canvas, drive, turning).forEach((spoke, side) => {
    const [x, ink] = [1 + 6 * side, drive.reel ? "oxide" : "rule"] as const;
    canvas.write(x, 0, `${topLeft}${across.repeat(3)}${topRight}`, ink);
    canvas.write(x, 1, `${down}   ${down}`, ink);
    canvas.write(x, 2, `${bottomLeft}${across.repeat(3)}${bottomRight}`, ink);
    canvas.write(x + 2, 1, spoke, turning ? "changed" : "reel");
  });
  const words = canvas.part(PICTURE_WIDTH + 1, 0);
  drawName(words, drive);
  if (!drive.reel) return;
  const { blocks, inches } = drive.position;
  canvas.write(6, 2, across, "oxide");
  words.write(0, 1, `${labelOf(drive)} ${separator} ${ringOf(drive)}`);
  words.write(
    0,
    2,
    blocks === 0 ? "at load point" : `block ${blocks} ${separator} ${(inches / 12).toFixed(1)} ft`,
    "faint",
  );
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
  const top = viewport.settle(
    drives.length,
    Math.floor(canvas.height / height),
    busy < 0 ? viewport.top : busy,
  );
  drives.slice(top).forEach((drive, place) => {
    (height === usual ? drawPictured : drawInWords)(
      canvas.part(0, place * height),
      drive,
      supervisor.isTurning(drive),
    );
  });
  if (drives.length === 0) canvas.write(1, 0, "No reels", "faint");
  return "";
};
