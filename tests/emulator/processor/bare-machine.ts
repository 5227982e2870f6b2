/** A processor with no files, and an assembler's shorthand for putting orders into its core. */
import { loadProfile } from "../../../console/profiles.ts";
import { functionRoutines } from "../../../emulator/executive/functions/routines.ts";
import { textRoutines } from "../../../emulator/executive/text/routines.ts";
import { encodeOrder } from "../../../emulator/order-code/encoding.ts";
import { codingOf } from "../../../emulator/order-code/numbers.ts";
import {
  isField,
  NONE,
  type NumberField,
  type NumberForm,
  numberLength,
  type Operand,
  type TextField,
} from "../../../emulator/order-code/operand.ts";
import type { Order } from "../../../emulator/order-code/orders.ts";
import { type Whole, whole } from "../../../emulator/order-code/whole.ts";
import { Processor } from "../../../emulator/processor/processor.ts";
import type { ExtracodeOrder } from "../../../emulator/processor/routine.ts";
import type { Profile } from "../../../emulator/profile/profile.ts";
import type { Stop } from "../../../emulator/stop.ts";

export const MINI = loadProfile("mini");
export const SPIRIT: Profile = { ...loadProfile("spirit"), core: 8192 };
/** Data lies below this address, and orders from it. */
export const ORIGIN = 500;
/** The area that every extracode for files counts in. */
export const TALLY = { address: ORIGIN - 12, length: 2 };
export const HALT: Order = { op: "HALT", variant: 0, status: NONE };

export const text = (address: number, length: number, index = 0, stretch = 0): TextField => ({
  form: "text",
  address,
  length,
  index,
  stretch,
});

export function number(address: number, form: NumberForm, digits: number, scale = 0, bits = 8): NumberField {
  return { form, address, index: 0, digits, scale, length: numberLength(form, digits, bits) };
}

export function literal({ code }: Profile, units: Whole, scale = 0): NumberField {
  const field = number(0, "signed", String(units).replace("-", "").length, scale);
  const characters = new Uint8Array(field.length);
  codingOf("signed").write(characters, 0, field, whole(BigInt(units)), code);
  return { ...field, literal: characters };
}

/** The targets and exits of `orders` are places in the list. Returns the address of each order too. */
export function bareMachine(profile: Profile, orders: readonly Order[], { interpret = false, hot = 0 } = {}) {
  const prepare = ({ name, operands }: ExtracodeOrder) =>
    routines[name]?.(operands) ?? standIn(processor, operands);
  const processor: Processor = new Processor(profile, 3, prepare, { interpret });
  const now = () => ({ epochMilliseconds: 0, offsetMinutes: 0 });
  const routines = { ...textRoutines(processor), ...functionRoutines(processor, { now }).routines };
  if (hot && !interpret) processor.hot = hot;
  const addresses = [ORIGIN];
  for (const order of orders) addresses.push(addresses[addresses.length - 1] + encodeOrder(order, 3).length);
  orders.forEach((order, place) => {
    const target = "target" in order ? { target: addresses[order.target] } : {};
    const exit = "exit" in order ? { exit: addresses[order.exit] } : {};
    processor.core.characters.set(encodeOrder({ ...order, ...target, ...exit }, 3), addresses[place]);
  });
  processor.core.characters.fill(profile.code.digits[0], 0, ORIGIN);
  processor.address = ORIGIN;
  return { processor, addresses };
}

/** Does a little of all that the extracodes for files do: it uses the stack, its operands, an area, the clock and the indicator. */
function standIn(processor: Processor, operands: readonly Operand[]) {
  const { core, code } = processor;
  return {
    areas: [TALLY],
    run() {
      const [from = NONE, to = NONE] = operands;
      if (isField(to) || to.form === "stack") processor.store(to, processor.fraction(from));
      core.storing(TALLY.address, TALLY.length);
      core.characters[TALLY.address] =
        code.digits[(processor.cycles + core.characters[TALLY.address + 1]) % 10];
      processor.indicator = 1 << (processor.orders % 3);
      processor.spend(0.0001);
    },
  };
}

export const failureOf = (stop: Stop) => (stop.kind === "failed" ? stop.failure : undefined);

/** All that can be seen of a processor. */
export function stateOf(processor: Processor) {
  const { address, indicator, overflow, cycles, orders, core, registers, links, warnings, stack } = processor;
  return {
    ...{ address, indicator, overflow, cycles, orders },
    core: Buffer.from(core.characters).toString("latin1"),
    registers: registers.join(),
    links: links.map(({ from }) => from).join(),
    warnings: [...warnings].join(" "),
    stack: stack
      .map(({ numerator, denominator }) => denominator && (numerator * 10n ** 40n) / denominator)
      .join(),
  };
}
