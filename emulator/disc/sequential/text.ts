/** LINE SEQUENTIAL and printed files: a line of the host's text for each record. */
import { FileError, type FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { textOf } from "../../host-text.ts";
import { columnsOf, spell } from "../../peripherals/card-reader.ts";
import { Carriage } from "../../peripherals/carriage.ts";
import { trimmedLength } from "../../peripherals/outfeed.ts";
import { copy, viewOf } from "../../peripherals/transfer.ts";
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import type { DiscFile } from "../disc.ts";
import { refuseFramed } from "../frames.ts";
import type { RecordArea } from "../record-area.ts";
import { Spool } from "../spool.ts";
import { tailOf, type Window } from "../window.ts";
import { textWindow } from "./encoding.ts";
import type { Format, Reader, Writer } from "./format.ts";

const LINE_FEED = 0x0a;
const FORM_FEED = 0x0c;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const LONGEST_CHARACTER = 4;

const endsLine = (byte: number | undefined) => byte === LINE_FEED || byte === CARRIAGE_RETURN;

function openText(disc: DiscFile): Window {
  const window = textWindow(disc);
  refuseFramed(window);
  return window;
}

class LineReader implements Reader {
  readonly window: Window;
  readonly #area: RecordArea;
  readonly #warn: (text: string) => void;
  /** Of the line last read: its number, where it began, and the bytes of its line end. */
  readonly #state = { line: 0, began: 0, ending: 0, warned: false };

  constructor(disc: DiscFile, area: RecordArea, warn: (text: string) => void) {
    this.window = openText(disc);
    this.#area = area;
    this.#warn = warn;
  }

  read(): FileStatus {
    const { window } = this;
    const { file, code, size } = this.#area;
    while (file.printed && window.need(1) && window.bytes[window.start] === FORM_FEED) window.start++;
    if (window.remaining === 0) return STATUS.atEnd;
    this.#state.line++;
    this.#state.began = window.position;
    const reach = Math.min(code.utf8 ? size : size * LONGEST_CHARACTER, window.remaining);
    window.need(reach);
    const { bytes, start } = window;
    let end = start;
    while (end < start + reach && !endsLine(bytes[end])) end++;
    window.start = end;
    let fits = true;
    if (code.utf8) this.#area.load(window.view, start, end - start);
    else fits = this.#loadTranslated(bytes.subarray(start, end));
    return this.#finishLine() && fits ? STATUS.success : this.#tooLong();
  }

  extent(): number {
    return this.window.position - this.#state.began;
  }

  /** The new line may be of any length, and ends as the old one did. */
  replace(length: number, spool: Spool): void {
    const { position } = this.window;
    putText(this.#area, length, spool);
    spool.carryOver(position - this.#state.ending, position);
  }

  mark(): Undo {
    return markState(this.#state);
  }

  /** A machine with a code of its own takes a line as it would a card. */
  #loadTranslated(bytes: Uint8Array): boolean {
    const { code, size } = this.#area;
    const characters = columnsOf(
      textOf(bytes, (message) => this.#warn(`"${this.window.file.name}": ${message}`)),
    );
    const kept = characters.slice(0, size);
    const column = kept.findIndex((character) => code.codeOf(character) === undefined);
    if (column >= 0) {
      this.#finishLine();
      throw new FileError(
        STATUS.permanentError,
        `Line ${this.#state.line} of "${this.window.file.name}" has ${spell(kept[column] ?? "")} in column ` +
          `${column + 1}, which this machine's code lacks. Change it, or use another machine.`,
      );
    }
    this.#area.load(viewOf(code.encode(kept.join(""))), 0, kept.length);
    return characters.slice(size).every((character) => character === " ");
  }

  /** Moves to the start of the next line, and says whether the rest of this one was blank. */
  #finishLine(): boolean {
    const { window } = this;
    let blank = true;
    while (window.need(1) && !endsLine(window.bytes[window.start])) {
      if (window.bytes[window.start++] !== SPACE) blank = false;
    }
    const end = window.position;
    if (window.need(1) && window.bytes[window.start] === CARRIAGE_RETURN) window.start++;
    if (window.need(1) && window.bytes[window.start] === LINE_FEED) window.start++;
    this.#state.ending = window.position - end;
    return blank;
  }

  #tooLong(): FileStatus {
    const { file, size } = this.#area;
    if (!this.#state.warned) {
      this.#warn(
        `Line ${this.#state.line} of "${this.window.file.name}" is longer than the ${size} characters of ` +
          `${file.name}'s record, and the rest of it was not read. Make the record longer.`,
      );
    }
    this.#state.warned = true;
    return STATUS.wrongLength;
  }
}

/** Writes a record without its trailing blanks. */
function putText(area: RecordArea, length: number, spool: Spool): void {
  const { code, characters, address } = area;
  const inked = trimmedLength(characters, address, length, code.space);
  area.transfer(inked);
  if (code.utf8) {
    const place = spool.reserve(inked);
    copy(area.core, address, spool.view, place, inked);
  } else {
    spool.write(new TextEncoder().encode(code.decode(characters.subarray(address, address + inked))));
  }
}

function lineWriter(spool: Spool, area: RecordArea): Writer {
  return {
    spool,
    write(length) {
      putText(area, length, spool);
      endLine(spool);
      return STATUS.success;
    },
  };
}

function endLine(spool: Spool): void {
  const place = spool.reserve(1);
  spool.bytes[place] = LINE_FEED;
}

function printer(spool: Spool, area: RecordArea): Writer {
  const carriage = new Carriage(spool, area.code);
  return {
    spool,
    write(length) {
      carriage.write(area.characters, area.address, length);
      area.transfer(length);
      return STATUS.success;
    },
    print(length, advancing, lines) {
      carriage.print(area.characters, area.address, length, advancing, lines);
      area.transfer(length);
      return STATUS.success;
    },
    flush: () => carriage.flush(),
    finish: () => carriage.endLine(),
    mark: () => carriage.mark(),
  };
}

/** A last line that lacks its line end is given one. */
function extension(disc: DiscFile): Spool {
  const { file, remaining } = openText(disc);
  const spool = new Spool(file, file.size);
  const [last] = tailOf(file, 1);
  if (remaining > 0 && last !== LINE_FEED && last !== FORM_FEED) endLine(spool);
  return spool;
}

export const text: Format = {
  reader: (disc, area, warn) => new LineReader(disc, area, warn),

  writer(disc, area, extending) {
    const spool = extending ? extension(disc) : new Spool(disc);
    return area.file.printed || area.file.linage ? printer(spool, area) : lineWriter(spool, area);
  },
};
