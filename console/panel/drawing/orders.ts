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
const NAME_COLUMNS = 30;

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
  const names = fields.flatMap((field) => symbols.smallestHolding(field, items)?.item.name ?? []);
  return [...new Set(names)].join(", ");
}

export const drawOrders: PaneDrawing = (canvas, { job, view }) => {
  const { processor, program } = job.machine;
  const statement = job.symbols.statementAt();
  const isNext = ({ address }: { address: number }) => address === processor.address;
  const fromStatement = ordersFrom(statement?.address ?? processor.address, job, canvas.height);
  // A deposit may have changed the length of an earlier order.
  const rows = fromStatement.some(isNext) ? fromStatement : ordersFrom(processor.address, job, canvas.height);
  const viewport = view.viewport("orders");
  const top = viewport.settle(rows.length, canvas.height, rows.findIndex(isNext));
  const digits = String(Math.max(program.image.length, rows.at(-1)?.address ?? 0)).length;
  rows.slice(top, top + canvas.height).forEach(({ address, order }, y) => {
    const next = isNext({ address });
    const ink = next ? "changed" : job.symbols.statementAt(address) === statement ? "text" : "faint";
    const gutter = `${String(address).padStart(digits)}${next ? glyphsFor(canvas).current : " "} `;
    const row = canvas.part(canvas.write(1, y, gutter, next ? ink : "faint"), y);
    const text = order ? disassemble(order, processor.code) : "not an order";
    const end = row.writeCut(-viewport.left, 0, text, ink);
    const namesAt = Math.max(end + 2, row.width - NAME_COLUMNS - viewport.left);
    if (order) row.write(namesAt, 0, namesIn(order, address, job), "faint");
  });
  return statement?.text ?? "";
};
