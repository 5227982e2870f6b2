/** Raw core: each character's graphic and its code, in octal on a 6-bit machine and hexadecimal on an 8-bit one. */
import type { Area } from "../../../emulator/object/program.ts";
import { glyphsFor } from "./glyphs.ts";
import { orderAt } from "./orders.ts";
import type { PaneDrawing } from "./scene.ts";

/** One for the graphic, and three for the code. */
const COLUMNS_EACH = 4;

const within = (address: number, area: Area | undefined) =>
  area !== undefined && address >= area.address && address < area.address + area.length;

export const drawCore: PaneDrawing = (canvas, { job, session, view }) => {
  const { processor } = job.machine;
  const { core, code, address: next } = processor;
  const size = core.characters.length;
  const digits = String(size).length;
  const room = Math.floor((canvas.width - digits - 3) / COLUMNS_EACH);
  const perRow = [50, 40, 25, 20, 15, 10, 5].find((count) => count <= room) ?? 4;
  const order = { address: next, length: orderAt(processor, next)?.length ?? 1 };
  const examined = session.traps.examined[0]?.place;
  const { changes } = job.history;
  const anchor = Math.floor((examined ?? order).address / perRow);
  const top = view.viewport("core").settle(Math.ceil(size / perRow), canvas.height, anchor);
  const inkAt = (address: number) => {
    if (within(address, order)) return "current";
    if (within(address, examined)) return "focus";
    return changes.some((area) => within(address, area)) ? "changed" : undefined;
  };
  for (let y = 0, start = top * perRow; y < canvas.height && start < size; y++, start += perRow) {
    const x = canvas.write(1, y, String(start).padStart(digits), "faint") + 1;
    core.characters.subarray(start, start + perRow).forEach((character, offset) => {
      const [graphic = glyphsFor(canvas).separator] = /^\P{C}$/u.exec(code.graphicOf(character) ?? "") ?? [];
      const figures = character.toString(code.bits === 6 ? 8 : 16).toUpperCase();
      const ink = inkAt(start + offset);
      canvas.write(x + offset, y, graphic, ink ?? "text");
      canvas.write(x + perRow + 1 + 3 * offset, y, figures.padStart(2, "0"), ink ?? "faint");
    });
  }
  return `${job.machine.program.image.length} of ${size} used`;
};
