/** National characters, which are UTF-16 in core with the high byte first, and UTF-8 on cards and paper. */
import type { Operand } from "../../order-code/operand.ts";
import { trimmedLength } from "../../peripherals/outfeed.ts";
import { moveCharacters } from "../../processor/character-unit.ts";
import type { Processor } from "../../processor/processor.ts";
import { choiceAt, fieldAt, type Routine, textAt } from "../../processor/routine.ts";
import { groupsOf, optionalFieldAt } from "./stretch.ts";

export const NATIONAL_SPACE = 0x3000;

const TWO_SPACES = 0x2020;

const utf8Of = (text: string) => new TextEncoder().encode(text);
const BLANKS = [" ", String.fromCharCode(NATIONAL_SPACE)].map(utf8Of);

export function nationalText(codes: Uint8Array): string {
  let text = "";
  for (let at = 0; at + 1 < codes.length; at += 2) {
    text += String.fromCharCode(((codes[at] ?? 0) << 8) | (codes[at + 1] ?? 0));
  }
  return text;
}

/** Gives the parts of a record in turn. Whatever lies beyond the last run is plain. */
function runsOf(processor: Processor, operands: readonly Operand[]) {
  const runs = groupsOf(operands, 2).map((group) => ({
    national: choiceAt(processor, group, 0, [false, true]),
    count: Math.max(processor.integer(fieldAt(group, 1)), 0),
  }));
  return function* (record: Uint8Array) {
    let start = 0;
    for (const { national, count } of runs) {
      yield { national, codes: record.subarray(start, start + count) };
      start += count;
    }
    yield { national: false, codes: record.subarray(start) };
  };
}

export function widen(processor: Processor, operands: readonly Operand[]): Routine {
  const [from, to] = [textAt(operands, 0), textAt(operands, 1)];
  const runs = runsOf(processor, operands.slice(2));
  const { space } = processor.code;
  return {
    run() {
      // Trailing blanks are only padding, and in a national run they become national spaces.
      const line = processor.text(from);
      let rest: Uint8Array = line.slice(0, trimmedLength(line, 0, line.length, space));
      for (const { national, codes } of runs(processor.textToStore(to))) {
        if (!national) moveCharacters(rest, codes, space);
        rest = rest.subarray(national ? fillNational(rest, codes) : codes.length);
      }
    },
  };
}

/** Fills `to`, and gives the number of bytes that it took. A byte that is not UTF-8 becomes U+FFFD. */
function fillNational(utf8: Uint8Array, to: Uint8Array): number {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  let taken = 0;
  for (; taken < utf8.length && 2 * text.length < to.length; taken++) {
    text += decoder.decode(utf8.subarray(taken, taken + 1), { stream: true });
  }
  text = text.replace(/ +$/, "");
  for (let at = 0; at < to.length; at++) {
    const unit = at >> 1 < text.length ? text.charCodeAt(at >> 1) : NATIONAL_SPACE;
    to[at] = at & 1 ? unit : unit >> 8;
  }
  return taken;
}

/** With no `length` to store, the result is a line of a file, and loses its trailing national spaces. */
export function narrow(processor: Processor, operands: readonly Operand[]): Routine {
  const [from, to, length] = [textAt(operands, 0), textAt(operands, 1), optionalFieldAt(operands, 2)];
  const runs = runsOf(processor, operands.slice(3));
  return {
    run() {
      const line = new Uint8Array(processor.lengthOf(to));
      let used = 0;
      for (const { national, codes } of runs(processor.text(from))) {
        const utf8 = (national ? utf8Of(shownText(codes)) : codes).subarray(0, line.length - used);
        line.set(utf8, used);
        used += utf8.length;
      }
      processor.storeText(to, length ? line.subarray(0, used) : trimmed(line.subarray(0, used)));
      if (length) processor.storeInteger(length, used);
    },
  };
}

/** MOVE SPACES to a group leaves pairs of ordinary spaces in its national items. They are not meant as daggers. */
function shownText(codes: Uint8Array): string {
  const text = nationalText(codes);
  let end = text.length;
  while (text.charCodeAt(end - 1) === TWO_SPACES) end--;
  return text.slice(0, end).padEnd(text.length, String.fromCharCode(NATIONAL_SPACE));
}

function trimmed(line: Uint8Array): Uint8Array {
  let end = line.length;
  for (;;) {
    const blank = BLANKS.find((bytes) => bytes.every((byte, at) => line[end - bytes.length + at] === byte));
    if (!blank) return line.subarray(0, end);
    end -= blank.length;
  }
}
