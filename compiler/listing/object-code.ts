/** Reads the orders back out of the object program, so that the listing shows what core will really hold. */
import type { ObjectProgram, StatementEntry } from "../../emulator/object/program.ts";
import { disassemble } from "../../emulator/order-code/disassembly.ts";
import { decodeOrder } from "../../emulator/order-code/encoding.ts";
import type { CharacterCode } from "../../emulator/profile/character-code.ts";
import type { Unit } from "../compilation.ts";
import type { Card } from "../source/word.ts";
import { cardKey, gather } from "./card-numbers.ts";

const ADDRESS_WIDTH = 7;

/** Makes the function that gives each card's orders. It is to be asked once for each card, in order. */
export function objectCode(object: ObjectProgram | undefined, code: CharacterCode, units: readonly Unit[]) {
  const statements = object ? ordersByStatement(object, code) : [];
  const unlisted = gather(statements, cardKey);
  const appearances = gather(
    units.flatMap(({ text }) => text.cards),
    cardKey,
  );
  return (card: Card): string[] => {
    const own = unlisted.get(cardKey(card)) ?? [];
    const remaining = appearances.get(cardKey(card)) ?? [];
    // A member that is copied several times has a like share of the code each time.
    const share = own.splice(0, Math.ceil(own.length / remaining.length));
    remaining.pop();
    return share.flatMap(({ orders }) => orders);
  };
}

function ordersByStatement(object: ObjectProgram, code: CharacterCode) {
  const { map, image, overlays, addressWidth } = object;
  const resident = { address: 0, image };

  function ordersOf({ address, overlay }: StatementEntry, next: StatementEntry | undefined): string[] {
    const segment = overlays[overlay - 1] ?? resident;
    const limit =
      segment === resident ? (overlays[0]?.address ?? image.length) : segment.address + segment.image.length;
    const end = next?.overlay === overlay ? next.address : limit;
    const orders: string[] = [];
    for (let place = address; place < end; ) {
      const { order, length } = decodeOrder(segment.image, place - segment.address, addressWidth, code.bits);
      const where = overlay === 0 ? `${place}` : `${overlay}/${place}`;
      orders.push(`${where.padStart(ADDRESS_WIDTH)}  ${disassemble(order, code)}`);
      place += length;
    }
    return orders;
  }

  return map.statements.map((entry, place) => ({
    file: map.sources[entry.source] ?? "",
    line: entry.line,
    orders: ordersOf(entry, map.statements[place + 1]),
  }));
}
