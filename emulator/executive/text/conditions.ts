/** The class conditions, and comparison in an alphabet of the program's own. */
import type { Field, Operand } from "../../order-code/operand.ts";
import { EQUAL, HIGH, LOW } from "../../order-code/orders.ts";
import type { Processor } from "../../processor/processor.ts";
import { choiceAt, fieldAt, type Routine } from "../../processor/routine.ts";
import { BLANK, type CharacterCode } from "../../profile/character-code.ts";
import { Stretch } from "./stretch.ts";

/** The signs that the last half of a packed number may hold. */
const PACKED_SIGNS = { packed: [0xc, 0xd, 0xf], "packed-unsigned": [0xf] };

function condition(processor: Processor, holds: () => boolean): Routine {
  return {
    run() {
      processor.indicator = holds() ? EQUAL : LOW;
    },
  };
}

export function numeric(processor: Processor, operands: readonly Operand[]): Routine {
  const number = new Stretch(processor, fieldAt(operands, 0));
  const valid = numberTest(number.field.form, processor.code);
  return condition(processor, () => valid(number.locate()));
}

function numberTest(form: Field["form"], code: CharacterCode): (number: Stretch) => boolean {
  const separateSigns = code.encode("+-");
  const separate = (sign = 0) => separateSigns.includes(sign);
  const overpunched = (sign = 0) => (code.digitValue[sign] ?? BLANK) < BLANK;
  const digits = (codes: Uint8Array, from: number, to: number) => {
    for (let at = from; at < to; at++) if ((code.digitValue[codes[at] ?? 0] ?? BLANK) > 9) return false;
    return true;
  };
  switch (form) {
    case "text":
    case "unsigned":
      return ({ codes, start, end }) => digits(codes, start, end);
    case "signed":
      return ({ codes, start, end }) => digits(codes, start, end - 1) && overpunched(codes[end - 1]);
    case "signed-leading":
      return ({ codes, start, end }) => overpunched(codes[start]) && digits(codes, start + 1, end);
    case "separate-trailing":
      return ({ codes, start, end }) => digits(codes, start, end - 1) && separate(codes[end - 1]);
    case "separate-leading":
      return ({ codes, start, end }) => separate(codes[start]) && digits(codes, start + 1, end);
    case "packed":
    case "packed-unsigned":
      return (number) => isPacked(number, PACKED_SIGNS[form]);
    default:
      return () => true;
  }
}

function isPacked({ codes, start, end }: Stretch, signs: readonly number[]): boolean {
  for (let at = start; at < end; at++) {
    const pair = codes[at] ?? 0;
    if (pair >> 4 > 9 || (at < end - 1 ? (pair & 15) > 9 : !signs.includes(pair & 15))) return false;
  }
  return true;
}

export function inClass(processor: Processor, operands: readonly Operand[]): Routine {
  const text = new Stretch(processor, fieldAt(operands, 0));
  const members = new Stretch(processor, fieldAt(operands, 1));
  const isMember = new Uint8Array(256);
  let ready = false;
  return condition(processor, () => {
    const { codes, start, end } = text.locate();
    if (!ready) {
      isMember.fill(0);
      for (let at = members.locate().start; at < members.end; at++) isMember[codes[at] ?? 0] = 1;
      ready = members.field.literal !== undefined;
    }
    for (let at = start; at < end; at++) if (isMember[codes[at] ?? 0] === 0) return false;
    return true;
  });
}

export function collate(processor: Processor, operands: readonly Operand[]): Routine {
  const table = new Stretch(processor, fieldAt(operands, 0));
  const repeated = choiceAt(processor, operands, 1, [false, true]);
  const left = new Stretch(processor, fieldAt(operands, 2));
  const right = new Stretch(processor, fieldAt(operands, 3));
  const { characters } = processor.core;
  const rankAt = ({ start, length }: Stretch, offset: number) =>
    characters[table.start + (offset < length ? (characters[start + offset] ?? 0) : processor.code.space)] ??
    0;
  return {
    run() {
      table.locate();
      left.locate();
      right.locate();
      const length = repeated ? left.length : Math.max(left.length, right.length);
      let difference = 0;
      for (let offset = 0; offset < length && difference === 0; offset++) {
        difference = rankAt(left, offset) - rankAt(right, repeated ? offset % right.length : offset);
      }
      processor.indicator = difference < 0 ? LOW : difference > 0 ? HIGH : EQUAL;
    },
  };
}
