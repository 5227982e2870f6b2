/** Fixed-length records, end to end with nothing between them, as other COBOL systems keep them. */
import { FileError } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { isBinary, SAMPLE_BYTES } from "../../host-text.ts";
import { refuseFramed } from "../frames.ts";
import type { RecordArea } from "../record-area.ts";
import { Spool } from "../spool.ts";
import { tailOf, Window } from "../window.ts";
import type { Format } from "./format.ts";

const LINE_FEED = 0x0a;
/** What an editor leaves after the last record: a line end, a Ctrl-Z or both. */
const EDITORS_ENDINGS = ["", "\n", "\r\n", "\x1a", "\n\x1a", "\r\n\x1a"];
const IF_TEXT = "If it is text, add ORGANIZATION IS LINE SEQUENTIAL to its SELECT.";

/** Where the last record ends. */
function recordsEnd(window: Window, area: RecordArea): number {
  const { file } = window;
  refuseFramed(window);
  const odd = file.size % area.size;
  if (EDITORS_ENDINGS.includes(new TextDecoder().decode(tailOf(file, odd)))) return file.size - odd;
  throw new FileError(
    STATUS.wrongDescription,
    `"${file.name}" has ${file.size} characters, which is not a whole number of records of ${area.size}. ` +
      `${IF_TEXT} Otherwise check the record's length.`,
  );
}

/** Text can have the right size by chance. A record that ends in its own line feed is taken to be meant. */
function seemsText(window: Window, end: number, recordLength: number): boolean {
  const head = window.peek(Math.min(end, recordLength + SAMPLE_BYTES));
  const lines = head.includes(LINE_FEED) && tailOf(window.file, 1)[0] === LINE_FEED;
  return lines && head[recordLength - 1] !== LINE_FEED && !head.some(isBinary);
}

function put(area: RecordArea, length: number, spool: Spool) {
  const place = spool.reserve(area.size);
  area.save(length, spool.view, place);
  return STATUS.success;
}

export const fixedLength: Format = {
  reader(disc, area, warn) {
    const window = new Window(disc);
    if (seemsText(window, recordsEnd(window, area), area.size)) {
      warn(
        `"${disc.name}" seems to be text, whose lines are not records of ${area.size} characters. ${IF_TEXT}`,
      );
    }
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
