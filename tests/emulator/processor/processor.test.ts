/** The processor, given orders with no compiler between. */
import test from "tape";
import { type Operand, STACK } from "../../../emulator/order-code/operand.ts";
import {
  ALWAYS,
  type Arithmetic,
  GUARDED,
  LOW,
  OPERATIONS,
  type Order,
  OVERFLOW,
  QUIET,
  UNCHECKED,
} from "../../../emulator/order-code/orders.ts";
import { decimal, divide, multiply, UNDEFINED, unitsOf } from "../../../emulator/processor/fraction.ts";
import { Dice } from "../translator/random-programs.ts";
import {
  bareMachine,
  failureOf,
  HALT,
  literal,
  MINI,
  number,
  ORIGIN,
  SPIRIT,
  stateOf,
  text,
} from "./bare-machine.ts";

const A = number(0, "unsigned", 3);
const COUNT = number(10, "unsigned", 7);
const n = (units: number) => literal(MINI, units);
const sum = (op: Arithmetic, left: Operand, right: Operand, to: Operand, variant = 0): Order => ({
  op,
  variant,
  left,
  right,
  to,
});
const branch = (condition: number, target: number): Order => ({ op: "BRANCH", condition, target });
/** Three orders that go back to `target` until they have been reached so many times. */
const repeat = (times: number, target: number): Order[] => [
  sum("ADD", COUNT, n(1), COUNT),
  { op: "COMPARE", variant: 0, left: COUNT, right: n(times) },
  branch(LOW, target),
];

function ran(orders: Order[], { profile = MINI, holding = "000", interpret = false } = {}) {
  const { processor, addresses } = bareMachine(profile, [...orders, HALT], { interpret });
  processor.core.characters.set(profile.code.encode(holding));
  const stop = processor.run(Number.POSITIVE_INFINITY);
  return {
    processor,
    addresses,
    stop,
    failure: failureOf(stop),
    a: profile.code.decode(processor.text(A)),
    warnings: [...processor.warnings.values()],
  };
}

test("an order costs the characters fetched and those processed", (t) => {
  const { processor, stop } = ran([{ op: "MOVE", variant: 0, from: text(0, 20), to: text(50, 30) }]);
  t.deepEqual([stop, processor.orders, processor.cycles], [{ kind: "finished", status: 0 }, 2, 12 + 50 + 3]);
  t.equal(processor.seconds, 0.00039, "at six microseconds each");
  t.end();
});

test("overflow drops digits with a warning, unless it is guarded or quiet", (t) => {
  const outcome = (variant: number) => {
    const { a, warnings, processor } = ran([sum("ADD", A, n(995), A, variant)], { holding: "017" });
    return [a, warnings, processor.overflow];
  };
  t.deepEqual(outcome(0), ["012", ["overflow"], false]);
  t.deepEqual(outcome(QUIET), ["012", [], false]);
  t.deepEqual(outcome(GUARDED), ["017", [], true]);
  const tested = ran([sum("ADD", A, n(1000), A, GUARDED), branch(OVERFLOW, 3), sum("ADD", A, n(1), A)]);
  t.deepEqual(
    [tested.a, tested.processor.overflow],
    ["000", false],
    "a branch on the indicator turns it off",
  );
  t.end();
});

test("division by zero leaves the result, even from deep in an expression", (t) => {
  const deep = [
    sum("DIVIDE", n(1), n(0), STACK),
    sum("MULTIPLY", STACK, n(0), STACK),
    sum("ADD", STACK, n(5), A),
  ];
  const { a, warnings } = ran(deep, { holding: "042" });
  t.deepEqual([a, warnings], ["042", ["zero-divide"]]);
  const profile = { ...MINI, quirks: { ...MINI.quirks, zeroDivideFatal: true } };
  t.equal(ran([sum("DIVIDE", n(1), A, A, GUARDED)], { profile }).failure?.kind, "zero-divide");
  t.end();
});

test("the stack divides only at the final store, and cuts what grows huge", (t) => {
  t.equal(ran([sum("DIVIDE", n(100), n(3), STACK), sum("MULTIPLY", STACK, n(3), A)]).a, "100");
  let value = divide(decimal(1), decimal(3));
  for (let round = 0; round < 500; round++)
    value = divide(multiply(value, decimal(999_983)), decimal(999_983));
  t.equal(unitsOf(value, 40), (10n ** 40n - 1n) / 3n);
  t.ok(String(value.denominator).length <= 200);
  t.equal(multiply(decimal(1, -600), decimal(1, -600)), UNDEFINED);
  t.end();
});

test("a non-digit or a subscript out of range fails at its order, and names its field", (t) => {
  const add = (variant: number) => [sum("ADD", A, n(1), A, variant)];
  const { failure, processor } = ran(add(0), { holding: "1*3" });
  t.deepEqual(
    [failure?.kind, failure?.field, processor.address],
    ["not-numeric", { address: 0, length: 3 }, ORIGIN],
  );
  t.equal(ran(add(UNCHECKED), { holding: "1*3" }).a, "104");
  t.equal(ran(add(0), { holding: "1*3", profile: { ...MINI, dataChecks: false } }).a, "104");
  const index: Order = { op: "INDEX", register: 1, base: 0, value: A, low: 1, high: 9, stride: 4 };
  t.match(
    ran([index], { holding: "010" }).failure?.message ?? "",
    /10 is out of range: it must be from 1 to 9/,
  );
  t.end();
});

test("PERFORMs nest a thousand deep, and may be left by GO TO without end", (t) => {
  const depth = 1000;
  const nest = Array.from({ length: depth }, (_, level): Order[] => [
    { op: "LINK", target: 2 * level + 4, exit: 2 * level + 5 },
    { op: "RETURN" },
  ]);
  const deep = ran(
    [{ op: "LINK", target: 2, exit: 3 }, HALT, ...nest.flat(), sum("ADD", A, n(1), A), { op: "RETURN" }],
    { profile: { ...MINI, core: 16_384 } },
  );
  t.deepEqual([deep.a, deep.processor.address, deep.processor.links], ["001", deep.addresses[1], []]);

  const outer: Order[] = [{ op: "LINK", target: 2, exit: 6 }, HALT];
  const left = ran([...outer, { op: "LINK", target: 3, exit: 7 }, ...repeat(1_000_000, 2), { op: "RETURN" }]);
  t.deepEqual(
    [left.processor.address, left.processor.links],
    [left.addresses[1], []],
    "the outer one still returns",
  );
  t.end();
});

test("a run pauses only at a backward transfer, and stops at a breakpoint even in a hot loop", (t) => {
  const { processor, addresses } = bareMachine(MINI, [
    sum("ADD", COUNT, n(1), COUNT),
    sum("ADD", A, n(0), A),
    branch(ALWAYS, 0),
  ]);
  t.deepEqual([processor.run(1), processor.orders, processor.address], [{ kind: "paused" }, 3, ORIGIN]);
  processor.run(1_000_000);
  const { orders } = processor;
  processor.breakpoints.add(addresses[1]);
  t.deepEqual([processor.run(2_000_000).kind, processor.orders - orders], ["breakpoint", 1]);
  t.deepEqual([processor.run(2_000_000).kind, processor.orders - orders], ["breakpoint", 4]);
  processor.breakpoints.clear();
  const stores: number[] = [];
  processor.core.onStore = (address) => stores.push(address);
  processor.run(processor.cycles + 100);
  t.deepEqual(stores, [0, 10, 0, 10, 0], "every store is heard");
  t.end();
});

test("a mark puts back all but core", (t) => {
  const orders: Order[] = [
    { op: "LINK", target: 1, exit: 0 },
    sum("ADD", n(1), n(2), STACK),
    sum("ADD", n(999), n(1), A),
    HALT,
  ];
  const { processor } = bareMachine(MINI, orders);
  const [before, undo] = [stateOf(processor), processor.mark()];
  processor.run(1000);
  t.notDeepEqual(stateOf(processor), before);
  undo();
  t.deepEqual(stateOf(processor), before);
  t.end();
});

test("random characters in core end in a named stop", (t) => {
  const dice = new Dice(1401);
  const stops = new Set<string>();
  for (let round = 0; round < 3000; round++) {
    const { processor } = bareMachine(dice.pick([MINI, SPIRIT]), [], { hot: 1 });
    // Mostly small values, since few other characters go on to make an order.
    const likely = () =>
      dice.oneIn(2) ? 0 : dice.below(dice.pick([2, OPERATIONS.length + 1, 52, processor.code.size]));
    processor.core.characters.set(Array.from({ length: 100 }, likely), ORIGIN);
    const stop = processor.run(10_000);
    stops.add(failureOf(stop)?.kind ?? stop.kind);
  }
  t.deepEqual([...stops].sort(), ["finished", "machine-check", "not-numeric", "out-of-range", "ran-off-end"]);
  t.end();
});

test("an endless push fills the stack, which is a machine check", (t) => {
  for (const interpret of [true, false]) {
    const { failure, processor } = ran([sum("ADD", A, A, STACK), branch(ALWAYS, 0)], { interpret });
    t.deepEqual([failure?.message, processor.stack.length], ["The stack is full.", 4096]);
  }
  t.end();
});
