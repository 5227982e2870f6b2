/** Every form of arithmetic statement, at every size and scale, against exact BigInt arithmetic. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import test from "tape";
import type { Machine } from "../../../emulator/machine.ts";
import { decimalText } from "../../../emulator/order-code/disassembly.ts";
import { machineRoom, type Setting } from "../../support/machine-room.ts";
import { Dice } from "../translator/random-programs.ts";

type Ratio = readonly [bigint, bigint];

interface Item {
  readonly digits: number;
  readonly scale: number;
  readonly signed: boolean;
  readonly usage: string;
  readonly units: bigint;
}

const plus = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d];
const minus = (left: Ratio, [c, d]: Ratio) => plus(left, [-c, d]);
const times = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d];
const over = (left: Ratio, [c, d]: Ratio) => times(left, [d, c]);
const size = (units: bigint) => (units < 0n ? -units : units);

/** Each form, and what it makes of A, B and the result R. */
type Forms = Record<string, (a: Ratio, b: Ratio, r: Ratio) => Ratio>;

const MINI_FORMS: Forms = {
  "ADD A# B# GIVING R#": plus,
  "ADD A# TO R#": (a, _, r) => plus(r, a),
  "SUBTRACT A# FROM B# GIVING R#": (a, b) => minus(b, a),
  "SUBTRACT A# FROM R#": (a, _, r) => minus(r, a),
  "MULTIPLY A# BY B# GIVING R#": times,
  "DIVIDE A# INTO B# GIVING R#": (a, b) => over(b, a),
};

const COBOL_85_FORMS: Forms = {
  ...MINI_FORMS,
  "ADD A# B# TO R#": (a, b, r) => plus(r, plus(a, b)),
  "MULTIPLY A# BY R#": (a, _, r) => times(a, r),
  "DIVIDE A# INTO R#": (a, _, r) => over(r, a),
  "COMPUTE R#* = (R# + A#) / B# * A# - B#": (a, b, r) => minus(times(over(plus(r, a), b), a), b),
};

type Size = readonly [digits: number, scale: number];

function sizesUpTo(most: number): Size[] {
  return Array.from({ length: most }, (_, less) =>
    Array.from({ length: less + 2 }, (_, scale): Size => [less + 1, scale]),
  ).flat();
}

function entry(name: string, { digits, scale, signed, usage, units }: Item): string {
  const picture = `${signed ? "S" : ""}${digits > scale ? `9(${digits - scale})` : ""}${scale ? `V9(${scale})` : ""}`;
  return `02 ${name} PICTURE ${picture} ${usage}\nVALUE ${decimalText(units, scale).replace(/\b0\./, ".")}.`;
}

/** The units that the result should hold, and whether there is a size error. */
function expected([numerator, denominator]: Ratio, result: Item, rounded: boolean, guarded: boolean) {
  if (denominator === 0n) return { units: result.units, sizeError: true };
  const tenths = (size(numerator) * 10n ** BigInt(result.scale + 1)) / size(denominator);
  const [whole, limit] = [(tenths + (rounded ? 5n : 0n)) / 10n, 10n ** BigInt(result.digits)];
  const sign = result.signed && numerator * denominator < 0n ? -1n : 1n;
  return {
    units: guarded && whole >= limit ? result.units : sign * (whole % limit),
    sizeError: whole >= limit,
  };
}

/** Runs one statement for each size of result, often enough for the translator to take over from the interpreter. */
function check(
  dice: Dice,
  form: string,
  forms: Forms,
  sizes: Size[],
  usages: string[],
  setting: Setting,
  variant: number,
) {
  const [rounded, guarded] = [(variant & 1) !== 0, (variant & 2) !== 0];
  const item = ([digits, scale]: Size): Item => {
    const [signed, units] = [!dice.oneIn(4), dice.oneIn(20) ? 0n : dice.units(digits)];
    return { digits, scale, signed, usage: dice.pick(usages), units: signed ? units : size(units) };
  };
  const cases = sizes.map((each) => [item(dice.pick(sizes)), item(dice.pick(sizes)), item(each)]);
  const data = cases.map(
    ([a, b, r], n) =>
      `${entry(`A${n}`, a)}\n${entry(`B${n}`, b)}\n${entry(`S${n}`, r)}\n${entry(`R${n}`, r)}\n02 E${n} PICTURE 9.`,
  );
  const phrase = rounded ? " ROUNDED" : "";
  const statement = `${form.includes("#*") ? form.replace("#*", `#${phrase}\n`) : form + phrase}${guarded ? "\nON SIZE ERROR MOVE 1 TO E#" : ""}`;
  const sentences = cases.map((_, n) => `MOVE S# TO R#.\n${statement}.`.replaceAll("#", `${n}`));
  const procedure = `AGAIN.\n${sentences.join("\n")}\nADD 1 TO ROUND.\nIF ROUND LESS THAN LAPS GO TO AGAIN.`;
  const room = machineRoom(
    { data: `01 WORK.\n02 ROUND PICTURE 9.\n02 LAPS PICTURE 9 VALUE 4.\n${data.join("\n")}`, procedure },
    setting,
  );
  for (const instructions of [
    { interpret: true },
    { loaded: ({ processor }: Machine) => Object.assign(processor, { hot: 1 }) },
  ]) {
    const { value } = room.run(instructions);
    cases.forEach((items, n) => {
      const [a, b, r] = items.map(({ units, scale }): Ratio => [units, 10n ** BigInt(scale)]);
      const { units, sizeError } = expected(forms[form](a, b, r), items[2], rounded, guarded);
      const found = [BigInt(value(`R${n}`).replace(".", "")), value(`E${n}`) === "1"];
      deepStrictEqual(
        found,
        [units, guarded && sizeError],
        `${data[n]}\n${sentences[n]}\ngives ${found}, not ${units}`,
      );
    });
  }
}

test("each Mini-COBOL form is exact at every size and scale, with and without ROUNDED and SIZE ERROR", (t) => {
  for (const form of Object.keys(MINI_FORMS)) {
    const exact = fc.property(fc.noShrink(fc.nat()), (seed) => {
      for (const variant of [0, 1, 2, 3])
        check(new Dice(seed + variant), form, MINI_FORMS, sizesUpTo(10), [""], { core: 16_384 }, variant);
    });
    t.doesNotThrow(() => fc.assert(exact, { seed: form.length, numRuns: 1 }), form);
  }
  t.end();
});

test("each COBOL-85 form is exact to 18 digits, in every usage", (t) => {
  const usages = ["", "BINARY", "PACKED-DECIMAL"];
  Object.keys(COBOL_85_FORMS).forEach((form, place) => {
    const exact = fc.property(fc.noShrink(fc.nat()), (seed) => {
      check(new Dice(seed), form, COBOL_85_FORMS, sizesUpTo(18), usages, { machine: "spirit" }, place % 4);
    });
    t.doesNotThrow(() => fc.assert(exact, { seed: place, numRuns: 1 }), form);
  });
  t.end();
});
