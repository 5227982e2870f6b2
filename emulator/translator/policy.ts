/** Decides when a translation serves badly enough to be worth making again. No choice here can change a result. */
import type { Fetched } from "../processor/order-cache.ts";

/** How an order is translated. One that often misses moves on to the next. */
export type Treatment = "doubles" | "longs" | "interpreted";

/** The engine takes long to optimise a large function, so regions start small. */
const REGION_ORDERS = 160;
/** The passages between regions that cost about as much as it does to optimise one order. */
const PASSAGES_PER_ORDER = 2000;
/** So many misses of one order, with fewer than MISS_SPACING orders to each, change its treatment. */
const MISSES = 16;
const MISS_SPACING = 10_000;

export class Policy {
  readonly #treatments = new WeakMap<Fetched, Treatment>();
  readonly #misses = new WeakMap<Fetched, { count: number; since: number }>();
  #passagesAllowed = 0;
  #regroupings = 0;

  /** Roughly the most that a new region may have. */
  get regionOrders(): number {
    return this.#regroupings < 2 ? REGION_ORDERS : 2 * REGION_ORDERS;
  }

  treatmentOf(order: Fetched): Treatment {
    return this.#treatments.get(order) ?? "doubles";
  }

  leaveToInterpreter(order: Fetched): void {
    this.#treatments.set(order, "interpreted");
  }

  /** `now` is the processor's count of orders. Returns whether the order's treatment has changed. */
  countMiss(order: Fetched, now: number): boolean {
    const misses = this.#misses.get(order) ?? { count: 0, since: now };
    this.#misses.set(order, misses);
    if (++misses.count < MISSES) return false;
    this.#misses.delete(order);
    const treatment = this.treatmentOf(order);
    if (now - misses.since > MISSES * MISS_SPACING || treatment === "interpreted") return false;
    this.#treatments.set(order, treatment === "doubles" ? "longs" : "interpreted");
    return true;
  }

  countTranslated(orders: number): void {
    this.#passagesAllowed += orders * PASSAGES_PER_ORDER * 4 ** this.#regroupings;
  }

  /**
   * Returns whether it is time to regroup. A region is found before the code around it has run, so the small
   * ones will join up if they are found again.
   */
  countPassage(): boolean {
    if (this.#passagesAllowed-- !== 0) return false;
    this.#regroupings++;
    return true;
  }

  isSmall(orders: number): boolean {
    return orders < 0.6 * this.regionOrders;
  }
}
