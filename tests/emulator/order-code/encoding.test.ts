/** Orders and numbers as core holds them, and orders as people read them. */
import { deepStrictEqual, strictEqual } from "node:assert";
import fc from "fast-check";
import test from "tape";
import { disassemble } from "../../../emulator/order-code/disassembly.ts";
import { decodeOrder, encodeOrder } from "../../../emulator/order-code/encoding.ts";
import { readNumber, writeNumber } from "../../../emulator/order-code/numbers.ts";
import {
  isSigned,
  NONE,
  NUMBER_FORMS,
  type NumberForm,
  STACK,
} from "../../../emulator/order-code/operand.ts";
import { EQUAL, GUARDED, LOW, type Order, ROUNDED } from "../../../emulator/order-code/orders.ts";
import { literal, MINI, number, SPIRIT, text } from "../processor/bare-machine.ts";
import { Dice, randomProgram } from "../translator/random-programs.ts";

/** A literal's address is its place in the order, which only decoding knows. */
const withoutLiteralAddresses = (order: Order) =>
  JSON.parse(JSON.stringify(order, (_, part) => (part?.literal ? { ...part, address: 0 } : part)));

test("every order decodes to what was encoded, with either width of address", (t) => {
  const roundTrip = fc.property(
    fc.nat(),
    fc.constantFrom(MINI, SPIRIT),
    fc.constantFrom(3, 4),
    (seed, profile, width) => {
      for (const order of randomProgram(new Dice(seed), profile).orders) {
        const characters = encodeOrder(order, width);
        const decoded = decodeOrder(characters, 0, width, profile.code.bits);
        deepStrictEqual(withoutLiteralAddresses(decoded.order), withoutLiteralAddresses(order));
        strictEqual(decoded.length, characters.length);
      }
    },
  );
  t.doesNotThrow(() => fc.assert(roundTrip, { seed: 301, numRuns: 50 }));
  t.end();
});

test("the characters of an order never change, since object decks hold them", (t) => {
  const total = number(4100, "signed", 7, 2);
  const add: Order = { op: "ADD", variant: ROUNDED, left: total, right: literal(MINI, 5), to: total };
  t.deepEqual([...encodeOrder(add, 3)], [6, 1, 8, 7, 34, 1, 0, 4, 10, 1, 32, 37, 8, 7, 34, 1, 0, 4]);
  const move: Order = { op: "MOVE", variant: 0, from: text(1, 80), to: text(2, 3, 4, 5) };
  t.deepEqual([...encodeOrder(move, 3)], [2, 0, 0, 63, 0, 1, 16, 0, 0, 1, 3, 3, 0, 0, 2, 4, 5]);
  t.throws(() => encodeOrder({ op: "BRANCH", condition: 7, target: 64 ** 3 }, 3), /262144 does not fit/);
  t.end();
});

test("what is not an order is a machine check that says why", (t) => {
  const decoding =
    (...characters: number[]) =>
    () =>
      decodeOrder(Uint8Array.from(characters), 0, 3, 6);
  t.throws(decoding(0), /address 0 are not an order: there is no such operation/);
  t.throws(decoding(13, 7, 0), /runs past the end of core/);
  t.throws(decoding(13, 64, 0, 0, 0), /more than six bits/);
  t.throws(decoding(3, 2, 1, 9, 2, 1, 9), /would store into a literal/);
  t.throws(decoding(5, 0, 28, 3, 32, 0, 0, 0, 48), /no packed numbers/);
  t.end();
});

test("an order is shown with its operands and variant", (t) => {
  const shown = (order: Order) => disassemble(order, MINI.code);
  const to = { ...number(120, "signed", 7, 2), index: 1 };
  t.equal(
    shown({ op: "DIVIDE", variant: ROUNDED | GUARDED, left: STACK, right: literal(MINI, -5, 2), to }),
    "DIVIDE   STACK, =-0.05, 120+X1(S7.2), ROUNDED, GUARDED",
  );
  const from = { ...text(0, 2), literal: MINI.code.encode("OK") };
  t.equal(
    shown({ op: "MOVE", variant: 1, from, to: text(9, 4, 0, 2) }),
    'MOVE     ="OK", 9(4+X2), JUSTIFIED',
  );
  t.equal(shown({ op: "BRANCH", condition: LOW | EQUAL, target: 700 }), "BRANCH   700, IF LOW OR EQUAL");
  t.equal(shown({ op: "EXTRACODE", name: "WRITE", operands: [literal(MINI, 1), NONE] }), "WRITE    =1, NONE");
  t.end();
});

test("each form of number lies in core as the manual says", (t) => {
  const held = (form: NumberForm, units: bigint) => {
    const field = number(0, form, 4);
    const characters = new Uint8Array(field.length);
    writeNumber(characters, 0, field, units, SPIRIT.code);
    return Buffer.from(characters).toString(/packed|binary|native/.test(form) ? "hex" : "latin1");
  };
  t.deepEqual(
    NUMBER_FORMS.map((form) => held(form, -12345n)),
    ["2345", "234N", "K345", "2345-", "-2345", "02345f", "02345d", "0929", "f6d7", "3039", "cfc7"],
  );
  t.equal(held("signed", -10000n), "000{", "zero is never negative");
  t.equal(held("packed", -10000n), "00000c");
  t.end();
});

test("leading blanks are zeros, a sign may be left off, and nothing else is a number", (t) => {
  const read = (form: NumberForm, held: string) =>
    readNumber(MINI.code.encode(held), 0, number(0, form, 4), MINI.code);
  t.deepEqual([read("signed", "  1K"), read("signed", "0012"), read("unsigned", "    ")], [-12n, 12n, 0n]);
  t.deepEqual(
    [read("signed", "1 2A"), read("unsigned", "001K"), read("unsigned", "12  ")],
    Array(3).fill(undefined),
  );
  t.equal(read("separate-leading", "*0012"), undefined);
  t.end();
});

test("a number reads back as it was written, in every form and size", (t) => {
  const dice = new Dice(2500);
  const wrong = [MINI, SPIRIT].flatMap(({ code }) =>
    NUMBER_FORMS.filter((form) => code.bits === 8 || !form.startsWith("packed")).flatMap((form) =>
      Array.from({ length: 180 }, (_, round) => number(0, form, 1 + (round % 18), 0, code.bits)).filter(
        (field) => {
          const [characters, units] = [new Uint8Array(field.length), dice.units(field.digits)];
          writeNumber(characters, 0, field, units, code);
          return readNumber(characters, 0, field, code) !== (units < 0n && !isSigned(form) ? -units : units);
        },
      ),
    ),
  );
  t.deepEqual(wrong, []);
  t.end();
});
