/** The control panel itself: the nameplate, the clock, the lamps and the sense switches. */
import { isField } from "../../../emulator/order-code/operand.ts";
import { EQUAL, HIGH, LOW, OPERATIONS, type Order, operandsOf } from "../../../emulator/order-code/orders.ts";
import type { Processor } from "../../../emulator/processor/processor.ts";
import { clock } from "../../terminal/text.ts";
import type { Loaded, Session } from "../session/session.ts";
import type { Canvas } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";
import { orderAt } from "./orders.ts";

const STATES = ["run", "halt", "wait", "check"] as const;
const STATE_COLUMNS = 34;
const LAMP_INKS = ["lampOff", "lampGlow", "lampOn"] as const;
const ADDRESS_REGISTERS = [
  ["ADDRESS", "address"],
  ["A ADDR", "a"],
  ["B ADDR", "b"],
] as const;
const SENSE_SWITCHES = [1, 2, 3, 4, 5, 6, 7, 8];
const ORDER_BITS = 6;
const LABEL_COLUMNS = 9;
/** The columns that the order, the indicators and the switches need. */
const RIGHT_HALF = 32;
export const LAMP_ROWS = 3;

function stateOf({ loaded }: Session): (typeof STATES)[number] {
  if (!loaded || loaded.supervisor.failure) return "check";
  return loaded.supervisor.running ? "run" : loaded.supervisor.question ? "wait" : "halt";
}

export function drawNameplate(canvas: Canvas, session: Session): void {
  const { deck, loaded, speed } = session;
  const seconds = loaded?.supervisor.seconds ?? 0;
  const pace = Number.isFinite(speed) ? `x${speed}` : "flat out";
  const time = `${clock(seconds)}.${Math.floor(seconds * 10) % 10}`;
  canvas.fillRow(0, "fascia");
  const right = canvas.writeRight(0, `${pace.padStart(8)}  ${time} `, "fascia");
  let x = Math.min(right - STATE_COLUMNS, (canvas.width - STATE_COLUMNS) >> 1);
  const plate = canvas.part(0, 0, x);
  const afterName = plate.writeCut(1, 0, deck.profile.name.toUpperCase(), "nameplate");
  if (deck.program) plate.writeCut(afterName + 2, 0, deck.program.name, "fascia");
  for (const state of STATES) {
    const lit = state === stateOf(session);
    const legend = ` ${glyphsFor(canvas).lamps[lit ? 2 : 0]} ${state.toUpperCase()} `;
    x = canvas.write(x, 0, legend, lit ? state : "fascia");
  }
}

/** What the lamps show for one order. */
interface Display {
  readonly address: number;
  readonly operation: number;
  readonly name: string;
  readonly a: number | undefined;
  readonly b: number | undefined;
}

function displayOf(processor: Processor, address: number): Display {
  const order = orderAt(processor, address)?.order;
  const places = order ? placesOf(order, processor) : [];
  return {
    address,
    operation: order ? OPERATIONS.indexOf(order.op) + 1 : (processor.core.characters[address] ?? 0),
    name: order?.op === "EXTRACODE" ? order.name : (order?.op ?? "?"),
    a: places[0],
    b: places.length > 1 ? places.at(-1) : undefined,
  };
}

function placesOf(order: Order, { registers }: Processor): number[] {
  if (order.op === "BRANCH") return [order.target];
  if (order.op === "LINK") return [order.target, order.exit];
  return operandsOf(order)
    .filter(isField)
    .filter(({ literal }) => !literal)
    .map(({ address, index }) => address + (registers[index] ?? 0));
}

/** `brightness` is the share of the time that the lamp has been on. Returns the column after it. */
function lamp(canvas: Canvas, x: number, brightness: number): number {
  const level = brightness < 0.15 ? 0 : brightness < 0.6 ? 1 : 2;
  return canvas.write(x, 0, glyphsFor(canvas).lamps.charAt(level), LAMP_INKS[level]);
}

/** A row of lamps in threes, which glow by their average over `values`. Returns the column after them. */
function register(row: Canvas, label: string, values: readonly number[], bits: number, gap: number): number {
  row.write(0, 0, label, "cabinet");
  let x = LABEL_COLUMNS - 1 + gap;
  for (let bit = bits - 1; bit >= 0; bit--) {
    const lit = values.filter((value) => (value >> bit) & 1).length;
    x = lamp(row, x, lit / values.length) + gap + (bit % 3 === 0 ? 1 : 0);
  }
  return x;
}

export function drawLamps(canvas: Canvas, { job, supervisor }: Loaded): void {
  const { processor } = job.machine;
  const bits = Math.ceil(Math.log2(processor.profile.core));
  /** Of an address register, with its label and its figures. */
  const widthWith = (gap: number) => LABEL_COLUMNS + Math.ceil(bits * (4 / 3 + gap)) + 8;
  const gap = canvas.width >= Math.max(2 * widthWith(1), 100) ? 1 : 0;
  const middle = Math.min(Math.max(canvas.width >> 1, widthWith(0)), canvas.width - RIGHT_HALF);
  const now = displayOf(processor, processor.address);
  const glowing = supervisor.running && job.trail.length > 0;
  const shown = glowing ? job.trail.map((address) => displayOf(processor, address)) : [now];
  const valuesOf = (key: Exclude<keyof Display, "name">) => shown.map((each) => each[key] ?? 0);

  for (const [y, [label, key]] of ADDRESS_REGISTERS.entries()) {
    const row = canvas.part(1 + gap, y, middle - 1 - gap);
    row.write(register(row, label, valuesOf(key), bits, gap), 0, String(now[key] ?? ""), "cabinet");
  }
  const right = canvas.part(middle, 0);
  right.write(register(right, "ORDER", valuesOf("operation"), ORDER_BITS, gap), 0, now.name, "key");
  drawIndicators(right.part(0, 1), processor, gap);
  drawSwitches(right.part(0, 2), job.machine.switches, gap);
}

function drawIndicators(canvas: Canvas, { indicator, overflow }: Processor, gap: number): void {
  const lit = {
    LOW: indicator === LOW,
    EQUAL: indicator === EQUAL,
    HIGH: indicator === HIGH,
    OVERFLOW: overflow,
  };
  let x = 0;
  for (const [name, on] of Object.entries(lit)) {
    x = canvas.write(lamp(canvas, x, Number(on)) + 1, 0, name, "cabinet") + 1 + 2 * gap;
  }
}

function drawSwitches(canvas: Canvas, switches: ReadonlySet<number>, gap: number): void {
  canvas.write(0, 0, "SENSE", "cabinet");
  let x = LABEL_COLUMNS - 1 + gap;
  for (const number of SENSE_SWITCHES) {
    const on = switches.has(number);
    const lever = glyphsFor(canvas).switches.charAt(Number(on));
    x = canvas.write(x, 0, String(number), "cabinet");
    x = canvas.write(x, 0, lever, on ? "lampOn" : "lampOff") + 1 + gap;
  }
}
