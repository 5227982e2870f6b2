/** The core store: characters that hold data and orders alike. */

type StoreHook = (address: number, length: number) => void;

export class Core {
  readonly characters: Uint8Array;
  /** Hears of every store before it is made. */
  onStore: StoreHook | undefined;
  /** No order below this address has been fetched, so a store that ends here disturbs none. */
  firstOrder: number;
  readonly #overwritingOrders: StoreHook;

  constructor(size: number, overwritingOrders: StoreHook) {
    this.characters = new Uint8Array(size);
    this.firstOrder = size;
    this.#overwritingOrders = overwritingOrders;
  }

  /** Call this before any store, so that orders which were decoded from those characters are discarded. */
  storing(address: number, length: number): void {
    if (address + length > this.firstOrder) this.#overwritingOrders(address, length);
    this.onStore?.(address, length);
  }
}
