/** Random object programs, made to keep running: loops of statements over fields that sometimes overlap. */
import { type ExtracodeName, FUNCTIONS } from "../../../emulator/order-code/extracodes.ts";
import { NONE, NUMBER_FORMS, type Operand, STACK, TOP } from "../../../emulator/order-code/operand.ts";
import { ALWAYS, EDIT_ACTIONS, NO_OVERFLOW, type Order } from "../../../emulator/order-code/orders.ts";
import type { Profile } from "../../../emulator/profile/profile.ts";
import { literal, number, ORIGIN, TALLY, text } from "../processor/bare-machine.ts";

export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 4) % limit;
  }

  oneIn = (odds: number) => this.below(odds) === 0;
  pick = <Item>(items: readonly Item[]): Item => items[this.below(items.length)];

  /** Runs of nines and zeros find more edges than random digits do. */
  units(digits: number): bigint {
    const alphabet = this.pick(["0123456789", "0123456789", "9", "05", "49"]);
    const length = this.oneIn(2) ? digits : 1 + this.below(digits);
    return (
      BigInt(Array.from({ length }, () => this.pick([...alphabet])).join("")) * (this.oneIn(3) ? -1n : 1n)
    );
  }
}

const TABLE = 250;
const ROWS = 4;

export function randomProgram(dice: Dice, profile: Profile) {
  const { bits } = profile.code;
  const forms = NUMBER_FORMS.filter((form) => bits === 8 || !form.startsWith("packed"));
  const shape = (address: number) => {
    const digits = 1 + dice.below(dice.pick([4, 10, 18, 18, 24]));
    const scale = dice.oneIn(2) ? 0 : dice.below(Math.min(digits, 10) + 3) - 2;
    return number(address, dice.pick(dice.oneIn(2) ? forms : forms.slice(0, 2)), digits, scale, bits);
  };
  const [counter, pointer] = [number(0, "unsigned", 1), number(1, "native-unsigned", 8, 0, bits)];
  const scalars = [shape(10)];
  for (let last = 0; last < 7; last++) scalars.push(shape(scalars[last].address + scalars[last].length));
  const row = shape(TABLE);
  const rows = Array.from({ length: ROWS }, (_, place) => ({ ...row, address: TABLE + place * row.length }));
  const oddities = [shape(10 + dice.below(60)), number(TALLY.address, "unsigned", 2), rows[1], counter];
  const orders: Order[] = [];
  let register = 0;

  function index(value: Operand, low: number, high: number, stride: number, base = 0): number {
    orders.push({ op: "INDEX", register: ++register, base, value, low, high, stride });
    return register;
  }

  function field() {
    if (dice.oneIn(6)) return { ...row, index: index(counter, 0, dice.oneIn(9) ? 1 : ROWS - 1, row.length) };
    if (dice.oneIn(30)) return text(dice.pick(scalars).address, 1 + dice.below(3));
    if (!dice.oneIn(20)) return dice.pick(dice.oneIn(15) ? oddities : scalars);
    const passed = dice.pick(scalars);
    orders.push({ op: "LOCATE", from: passed, to: pointer });
    return { ...passed, address: 0, index: index(pointer, 0, 64 ** 3 - 1, 1) };
  }

  function characters() {
    const address = dice.oneIn(12) ? dice.below(TABLE) : 360 + dice.below(20);
    const length = dice.pick([0, 1, 1, 1, 2, 3, 4, 5, 5, 9, 13, 41, 100]);
    const offset = dice.oneIn(4) ? index(counter, 0, 9, dice.pick([1, -1]), dice.oneIn(4) ? register : 0) : 0;
    return text(address, length, offset, dice.oneIn(6) ? index(counter, 0, 9, dice.pick([1, 1, -1])) : 0);
  }

  function pattern() {
    const codes = Uint8Array.from({ length: dice.pick([0, 1, 1, 2, 3, 6]) }, () =>
      dice.pick([...profile.code.digits, profile.code.space]),
    );
    return dice.oneIn(2) ? characters() : { ...text(0, codes.length), literal: codes };
  }

  const variant = () => dice.below(32) & (dice.oneIn(3) ? 31 : 7);
  const operator = () => dice.pick(["ADD", "SUBTRACT", "MULTIPLY", "DIVIDE"] as const);

  const extracode = (name: ExtracodeName, ...operands: Operand[]) =>
    orders.push({ op: "EXTRACODE", name, operands });
  const call = (name: string, result: Operand, ...given: Operand[]) =>
    extracode("FUNCTION", literal(profile, FUNCTIONS.indexOf(name)), result, NONE, ...given);

  function source(depth = 2): Operand {
    if (depth === 0 || !dice.oneIn(4)) {
      return dice.oneIn(3)
        ? literal(profile, dice.units(dice.pick([1, 3, 10, 18])), dice.pick([0, 0, 2]))
        : field();
    }
    const [left, right] = [source(depth - 1), source(depth - 1)];
    const rarer = [
      () => extracode("READ", left, STACK),
      () => extracode("POWER", left, literal(profile, dice.below(5))),
      () => call(dice.pick(["INTEGER", "INTEGER-PART"]), STACK, left),
      () => call("ORD", STACK, characters()),
      () => call(dice.pick(["MOD", "REM"]), STACK, left, right),
      () => call(dice.pick(["MAX", "MIN"]), STACK, left, right),
    ];
    if (dice.oneIn(3)) dice.pick(rarer)();
    else orders.push({ op: operator(), variant: 0, left, right, to: STACK });
    return STACK;
  }

  const one = literal(profile, 1);
  const perhaps = (operand: () => Operand) => (dice.oneIn(2) ? operand() : NONE);
  const skip = (condition: number) => orders.push({ op: "BRANCH", condition, target: -1 - dice.below(3) });
  const arithmetic = () =>
    orders.push({ op: operator(), variant: variant(), left: source(), right: source(), to: field() });
  const statements = [
    ...[arithmetic, arithmetic, arithmetic, arithmetic],
    () => arithmetic() && skip(dice.pick([NO_OVERFLOW, dice.below(32)])),
    () => orders.push({ op: "TRANSFER", variant: variant(), from: source(), to: field() }),
    () =>
      orders.push({ op: "COMPARE", variant: variant(), left: source(), right: source() }) &&
      skip(dice.below(8)),
    () =>
      orders.push({ op: "COMPARE", variant: dice.below(2), left: characters(), right: pattern() }) &&
      skip(dice.below(8)),
    () => orders.push({ op: "MOVE", variant: dice.below(2), from: pattern(), to: characters() }),
    () => orders.push({ op: "FILL", from: pattern(), to: characters() }),
    () => extracode("READ", source(), field()),
    () =>
      extracode(
        "TALLY",
        one,
        characters(),
        literal(profile, dice.below(3)),
        field(),
        perhaps(pattern),
        perhaps(pattern),
        perhaps(pattern),
      ),
    () =>
      extracode("REPLACE", one, characters(), one, pattern(), pattern(), perhaps(pattern), perhaps(pattern)),
    () => {
      const pointer = dice.pick([NONE, NONE, field(), number(8, "unsigned", 2)]);
      if (pointer.form === "unsigned")
        orders.push({ op: "TRANSFER", variant: 4, from: counter, to: pointer });
      extracode(
        "STRING",
        one,
        characters(),
        pointer,
        pattern(),
        perhaps(pattern),
        dice.pick([field, pattern])(),
        perhaps(pattern),
      );
    },
    () =>
      (dice.oneIn(2)
        ? extracode("NUMERIC", dice.pick([field, characters])())
        : extracode("CLASS", characters(), pattern())) && skip(dice.below(8)),
    () => call("CHAR", characters(), dice.oneIn(4) ? source() : literal(profile, 1 + dice.below(64))),
    () => {
      const to = text(350, 1 + dice.below(dice.pick([12, 45])));
      const mask = Array.from({ length: to.length }, () => ({
        action: dice.pick(EDIT_ACTIONS),
        character: dice.below(64),
      }));
      orders.push({ op: "EDIT", variant: variant(), from: source(), to, scale: dice.below(4), mask });
    },
    () => {
      orders.push({ op: operator(), variant: 0, left: source(), right: source(), to: STACK });
      orders.push({ op: "TRANSFER", variant: variant(), from: TOP, to: field() });
      if (dice.oneIn(4)) skip(dice.below(8));
      orders.push({ op: "TRANSFER", variant: variant(), from: STACK, to: field() });
    },
    () => {
      if (dice.oneIn(6))
        orders.push({
          op: "MOVE",
          variant: 0,
          from: text(dice.below(20), 1),
          to: text(ORIGIN + dice.below(300), 1),
        });
    },
  ];

  /** A negative target skips that many statements. */
  function paragraph(length: number, extras: (() => unknown)[] = []): number {
    const starts: number[] = [];
    while (starts.length < length) {
      register = 0;
      starts.push(orders.length);
      dice.pick([...statements, ...extras])();
    }
    orders.forEach((order, place) => {
      if (order.op !== "BRANCH" || order.target >= 0) return;
      const target = starts.filter((start) => start > place)[-order.target] ?? orders.length;
      orders[place] = { ...order, target };
    });
    return orders.length;
  }

  orders.push({ op: "BRANCH", condition: ALWAYS, target: 0 });
  const exit = paragraph(1 + dice.below(4));
  orders.push({ op: "RETURN" });
  orders[0] = { op: "BRANCH", condition: ALWAYS, target: orders.length };
  const perform = () => orders.push({ op: "LINK", target: 1, exit: dice.oneIn(10) ? 0 : exit });
  paragraph(2 + dice.below(10), [perform, perform]);
  orders.push({ op: "ADD", variant: 4, left: counter, right: literal(profile, 1), to: counter });
  orders.push({ op: "COMPARE", variant: 0, left: counter, right: literal(profile, ROWS) });
  orders.push({ op: "BRANCH", condition: 1, target: exit + 1 });
  orders.push({ op: "TRANSFER", variant: 0, from: literal(profile, 0), to: counter });
  orders.push({ op: "BRANCH", condition: ALWAYS, target: dice.oneIn(4) ? 1 : exit + 1 });
  return { orders, fields: [...scalars, ...rows] };
}
