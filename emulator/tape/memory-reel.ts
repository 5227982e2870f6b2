/** A reel that is kept in memory, for a host with no files. */
import type { Reel } from "./reel.ts";

export class MemoryReel implements Reel {
  readonly name: string;
  readonly identity: string;
  ring: boolean;
  /** The committed image. */
  image: Uint8Array;
  #draft: Uint8Array | undefined;
  #drafted = 0;

  /** Without an image it is a scratch reel. */
  constructor(name: string, image?: Uint8Array, ring = image === undefined) {
    this.name = name;
    this.identity = `memory:${name}`;
    this.image = image ?? new Uint8Array(0);
    this.ring = ring;
  }

  get size(): number {
    return this.image.length;
  }

  read(offset: number, into: Uint8Array): number {
    const bytes = this.image.subarray(offset, offset + into.length);
    into.set(bytes);
    return bytes.length;
  }

  write(offset: number, bytes: Uint8Array): void {
    this.#drafted = offset + bytes.length;
    if (!this.#draft || this.#draft.length < this.#drafted) {
      const kept = (this.#draft ?? this.image).subarray(0, offset);
      this.#draft = new Uint8Array(2 * this.#drafted);
      this.#draft.set(kept);
    }
    this.#draft.set(bytes, offset);
  }

  commit(): void {
    if (this.#draft) this.image = this.#draft.slice(0, this.#drafted);
    this.discard();
  }

  discard(): void {
    this.#draft = undefined;
  }
}
