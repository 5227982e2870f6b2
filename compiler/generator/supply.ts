/** A map that makes its values when they are first asked for. */
export class Supply<Key, Value> extends Map<Key, Value> {
  readonly #make: (key: Key) => Value;

  constructor(make: (key: Key) => Value) {
    super();
    this.#make = make;
  }

  of(key: Key): Value {
    const value = this.get(key) ?? this.#make(key);
    this.set(key, value);
    return value;
  }
}
