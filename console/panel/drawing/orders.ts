/** The orders of the current statement, disassembled from what is in core now. */
import { disassemble } from "../../../emulator/order-code/disassembly.ts";
import { decodeOrder } from "../../../emulator/order-code/encoding.ts";
import { isField } from "../../../emulator/order-code/operand.ts";
import { type Order, operandsOf } from "../../../emulator/order-code/orders.ts";
import type { Processor } from "../../../emulator/processor/processor.ts";
import { Failure } from "../../../emulator/stop.ts";
import type { Job } from "../session/job.ts";
import { glyphsFor } from "./glyphs.ts";
import type { PaneDrawing } from "./scene.ts";

const MOST_ORDERS = 500;

/** Nothing if the characters there are not an order. */
export function orderAt({ core, addressWidth, code }: Processor, address: number) {
  try {
    return decodeOrder(core.characters, address, addressWidth, code.bits);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function ordersFrom(start: number, { machine }: Job, atLeast: number) {
  const { processor, program } = machine;
  const rows: { address: number; order: Order | undefined }[] = [];
  for (let address = start, ahead = 0; ahead < atLeast && rows.length < MOST_ORDERS; ) {
    const decoded = orderAt(processor, address);
    if (!decoded && address >= program.image.length && rows.length > 0) break;
    rows.push({ address, order: decoded?.order });
    if (address >= processor.address) ahead++;
    address += decoded?.length ?? 1;
  }
  return rows;
}

/** The names of the items that an order works on. */
function namesIn(order: Order, address: number, { symbols }: Job): string {
  const items = symbols.itemsOf(symbols.statementAt(address));
  const fields = operandsOf(order)
    .filter(isField)
    .filter(({ literal }) => !literal);
  return [...new Set(fields.flatMap((field) => symbols.smallestHolding(field, items)?.item.name ?? []))].join(
    ", ",
  );
}

export const drawOrders: PaneDrawing = (canvas, { job, view }) => {
  const { processor } = job.machine;
  const statement = job.symbols.statementAt();
  let rows = ordersFrom(statement?.address ?? processor.address, job, canvas.height);
  // A deposit may have changed the length of an earlier order.
  if (!rows.some(({ address }) => address === processor.address))
    rows = ordersFrom(processor.address, job, canvas.height);
  const viewport = view.viewport("orders");
  const top = viewport.settle(
    rows.length,
    canvas.height,
    rows.findIndex(({ address }) => address === processor.address),
  );
  const digits = String(processor.profile.core).length;
  rows.slice(top, top + canvas.height).forEach(({ address, order }, y) => {
    const current = address === processor.address;
    const ink = current ? "changed" : job.symbols.statementAt(address) === statement ? "text" : "faint";
    const x = canvas.write(
      1,
      y,
      `${String(address).padStart(digits)}${current ? glyphsFor(canvas).current : " "} `,
      current ? ink : "faint",
    );
    const rest = canvas.part(x, y);
    const end = rest.write(
      -viewport.left,
      0,
      order ? disassemble(order, processor.code) : "not an order",
      ink,
    );
    if (order)
      rest.write(
        Math.max(end + 2, rest.width - 30 - viewport.left),
        0,
        namesIn(order, address, job),
        "faint",
      );
  });
  return statement?.text ?? "";
};
