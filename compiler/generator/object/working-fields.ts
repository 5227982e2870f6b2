/** The compiler's own fields. One statement never has the same one twice, and the next may have them all again. */
import type { Field, NumberField, TextField } from "../../../emulator/order-code/operand.ts";
import { Supply } from "../supply.ts";
import { COUNTER, type NumberShape, type Storage, textField } from "./storage.ts";

export class WorkingFields {
  readonly #storage: Storage;
  readonly #numbers = new Supply<string, NumberField[]>(() => []);
  readonly #texts = new Supply<number, TextField[]>(() => []);
  readonly #taken = new Map<readonly Field[], number>();

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  number({ form, digits, scale }: NumberShape = COUNTER): NumberField {
    return this.#take(this.#numbers.of(`${form} ${digits} ${scale}`), () =>
      this.#storage.number({ form, digits, scale }),
    );
  }

  text(length: number): TextField {
    return this.#take(this.#texts.of(length), () => textField(this.#storage.reserve(length)));
  }

  release(): void {
    // Clearing allocates, and most statements take nothing.
    if (this.#taken.size > 0) this.#taken.clear();
  }

  #take<Kind extends Field>(pool: Kind[], make: () => Kind): Kind {
    const place = this.#taken.get(pool) ?? 0;
    this.#taken.set(pool, place + 1);
    pool[place] ??= make();
    return pool[place];
  }
}
