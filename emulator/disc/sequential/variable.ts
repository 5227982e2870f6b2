/** Variable-length records, each in a frame of our own format. */
import { STATUS } from "../../executive/files/statuses.ts";
import {
  checkEndMark,
  FRAME_HEAD,
  readFrame,
  readHeader,
  seal,
  writeEndMark,
  writeHeader,
} from "../frames.ts";
import type { RecordArea } from "../record-area.ts";
import { Spool } from "../spool.ts";
import { Window } from "../window.ts";
import type { Format } from "./format.ts";

function put(area: RecordArea, length: number, spool: Spool) {
  const position = spool.size;
  const place = spool.reserve(FRAME_HEAD + length);
  area.save(length, spool.view, place + FRAME_HEAD);
  seal(spool.view, place, length, position);
  return STATUS.success;
}

export const variableLength: Format = {
  reader(disc, area) {
    const window = new Window(disc);
    if (disc.present) readHeader(window, area);
    return {
      window,
      read() {
        const length = disc.present ? readFrame(window, 0, area.size) : undefined;
        return length === undefined ? STATUS.atEnd : area.load(window.view, window.start - length, length);
      },
      extent: () => FRAME_HEAD + area.length,
      replace: (length, spool) => put(area, length, spool),
    };
  },

  writer(disc, area, extending) {
    const adding = extending && disc.present;
    if (adding) {
      readHeader(new Window(disc), area);
      checkEndMark(disc);
    }
    const spool = new Spool(disc, adding ? disc.size : 0);
    if (!adding) writeHeader(spool, area);
    return { spool, write: (length) => put(area, length, spool), finish: () => writeEndMark(spool) };
  },
};
