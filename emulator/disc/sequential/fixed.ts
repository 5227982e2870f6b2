/** Fixed-length records, end to end with nothing between them, as other COBOL systems keep them. */
import { FileError } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { refuseFramed } from "../frames.ts";
import type { RecordArea } from "../record-area.ts";
import { Spool } from "../spool.ts";
import { tailOf, Window } from "../window.ts";
import type { Format } from "./format.ts";

/** What an editor leaves after the last record: a line end, a Ctrl-Z or both. */
const EDITORS_ENDINGS = ["", "\n", "\r\n", "\x1a", "\n\x1a", "\r\n\x1a"];

/** Where the last record ends. */
function recordsEnd(window: Window, area: RecordArea): number {
  const { file } = window;
  refuseFramed(window);
  const odd = file.size % area.size;
  if (EDITORS_ENDINGS.includes(new TextDecoder().decode(tailOf(file, odd)))) return file.size - odd;
  throw new FileError(
    STATUS.wrongDescription,
    `"${file.name}" has ${file.size} characters, which is not a whole number of records of ${area.size}. ` +
      "If it is text, add ORGANIZATION IS LINE SEQUENTIAL to its SELECT. Otherwise check the record's length.",
  );
}

function put(area: RecordArea, length: number, spool: Spool) {
  const place = spool.reserve(area.size);
  area.save(length, spool.view, place);
  return STATUS.success;
}

export const fixedLength: Format = {
  reader(disc, area) {
    const window = new Window(disc);
    recordsEnd(window, area);
    return {
      window,
      read() {
        if (!window.need(area.size)) return STATUS.atEnd;
        window.start += area.size;
        return area.load(window.view, window.start - area.size, area.size);
      },
      extent: () => area.size,
      replace: (length, spool) => put(area, length, spool),
    };
  },

  writer(disc, area, extending) {
    const spool = new Spool(disc, extending ? recordsEnd(new Window(disc), area) : 0);
    return { spool, write: (length) => put(area, length, spool) };
  },
};
