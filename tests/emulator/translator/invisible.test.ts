/** The translator cannot be seen: whatever a program does, it does the same when it is interpreted. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import test from "tape";
import { writeNumber } from "../../../emulator/order-code/numbers.ts";
import type { NumberField } from "../../../emulator/order-code/operand.ts";
import { bareMachine, failureOf, MINI, ORIGIN, SPIRIT, stateOf } from "../processor/bare-machine.ts";
import { Dice, randomProgram } from "./random-programs.ts";

/** Runs a random program in slices, with an operator who sets breakpoints, steps, deposits in core and restarts it after a failure. */
function session(seed: number, interpret: boolean) {
  const dice = new Dice(seed);
  const profile = { ...dice.pick([MINI, SPIRIT]), dataChecks: !dice.oneIn(4) };
  const { orders, fields } = randomProgram(dice, profile);
  const { processor, addresses } = bareMachine(profile, orders, { interpret, hot: dice.pick([1, 2, 5]) });
  const { core, code } = processor;
  const deposit = (field: NumberField) => {
    core.storing(field.address, field.length);
    writeNumber(core.characters, field.address, field, dice.units(field.digits), code);
  };
  fields.forEach(deposit);
  return Array.from({ length: 40 }, () => {
    if (dice.oneIn(10)) processor.breakpoints.add(dice.pick(addresses));
    const stop = dice.oneIn(10)
      ? processor.step()
      : processor.run(processor.cycles + dice.pick([0, 500, 5000, 20_000]));
    const seen = { stop: stop.kind, why: failureOf(stop)?.message, ...stateOf(processor) };
    processor.breakpoints.clear();
    if (stop.kind === "failed" || stop.kind === "finished")
      processor.address = addresses.slice(0, -1).find((at) => at > processor.address) ?? ORIGIN;
    for (const field of fields) if (dice.oneIn(3)) deposit(field);
    if (dice.oneIn(30)) {
      const address = dice.below(Math.max(...addresses));
      core.storing(address, 1);
      core.characters[address] = dice.below(64);
    }
    return seen;
  });
}

test("random programs, some of which modify themselves, leave the same core, stops and clock", (t) => {
  const sameBothWays = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
    const interpreted = session(seed, true);
    session(seed, false).forEach((seen, slice) => {
      deepStrictEqual(seen, interpreted[slice]);
    });
  });
  t.doesNotThrow(() => fc.assert(sameBothWays, { seed: 1969, numRuns: 80 }));
  t.end();
});
