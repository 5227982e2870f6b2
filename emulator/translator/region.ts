/** Finds a region: the orders in use that control can reach from a hot one, through LINK and RETURN too. */
import { isField } from "../order-code/operand.ts";
import { ALWAYS, type Order } from "../order-code/orders.ts";
import type { Fetched } from "../processor/order-cache.ts";
import type { Processor } from "../processor/processor.ts";

export interface Region {
  /** In order of address. */
  readonly orders: readonly Fetched[];
  /** The addresses that control can reach other than from the order above, in order. Each is a way in. */
  readonly labels: readonly number[];
  /** For each RETURN, the addresses where it is known to resume. */
  readonly resumptions: ReadonlyMap<number, ReadonlySet<number>>;
}

/** `usable` gives the order at an address, if the region may have it. `limit` is a rough count of orders. */
export function findRegion(
  processor: Processor,
  limit: number,
  usable: (address: number) => Fetched | undefined,
): Region {
  const found = new Map<number, Fetched>();
  const starts = new Set([processor.address]);
  const resumptions = new Map<number, Set<number>>();
  const expect = (exit: number, from: number) =>
    resumptions.set(exit, (resumptions.get(exit) ?? new Set()).add(from + processor.linkLength));
  for (const { exit, from } of processor.links) expect(exit, from);

  const follow = ({ order, address, next }: Fetched): number[] => {
    if (order.op === "RETURN") return [...(resumptions.get(address) ?? [next])];
    if (order.op === "LINK") expect(order.exit, address);
    return order.op === "LINK" ? [order.target, next] : order.op === "BRANCH" ? [order.target] : [];
  };
  for (const start of starts) {
    if (found.size >= limit) break;
    for (let at = usable(start); at && !found.has(at.address); at = usable(at.next)) {
      found.set(at.address, at);
      for (const target of follow(at)) starts.add(target);
      const room = endsStatement(at.order) ? limit : 2 * limit;
      if (!goesOn(at.order) || at.order.op === "RETURN" || found.size >= room) break;
    }
  }

  const orders = [...found.values()].sort((one, other) => one.address - other.address);
  orders.forEach(({ order, next }, place) => {
    if (goesOn(order) && orders[place + 1]?.address !== next) starts.add(next);
  });
  return { orders, labels: orders.map(({ address }) => address).filter((at) => starts.has(at)), resumptions };
}

export const transfersControl = ({ op }: Order): boolean =>
  op === "BRANCH" || op === "LINK" || op === "RETURN";

/** Whether the order after this one may be the next obeyed. */
export function goesOn(order: Order): boolean {
  return order.op !== "LINK" && !(order.op === "BRANCH" && (order.condition & ALWAYS) === ALWAYS);
}

/** What is known of the index registers and the stack is lost if a region ends anywhere else. */
function endsStatement(order: Order): boolean {
  return "to" in order ? isField(order.to) : order.op === "BRANCH";
}
