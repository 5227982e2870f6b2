/** A reel of tape as the host keeps it: the bytes of a SIMH image. */

/** The host cannot supply, read or write a reel. The message is a sentence for the operator. */
export class ReelError extends Error {}

export interface Reel {
  /** As the operator named it. */
  readonly name: string;
  /** Two reels are one and the same if these are equal, whatever their names. */
  readonly identity: string;
  /** Whether it has a write ring. */
  readonly ring: boolean;
  /** Bytes in the image as it was last committed. A scratch reel has none. */
  readonly size: number;
  /** Fills `into` from the committed image, as far as that goes, and gives the number of bytes. */
  read(offset: number, into: Uint8Array): number;
  /** Writes to a draft, which keeps what lies before `offset` and loses all that lay beyond. */
  write(offset: number, bytes: Uint8Array): void;
  /** Makes the draft the image, all at once. */
  commit(): void;
  /** Throws away any draft. */
  discard(): void;
}

export interface ReelRack {
  /** A name that the rack does not hold gives a scratch reel, which has a ring. Throws ReelError. */
  fetch(name: string, ring: boolean): Reel;
}

/** Reads `file` or `file,ring`, as it follows MOUNT or --tape. The name may be in quotation marks. */
export function reelRequest(text: string): { name: string; ring: boolean } {
  const comma = text.lastIndexOf(",");
  const ring = comma >= 0 && /^\s*ring\s*$/i.test(text.slice(comma + 1));
  const name = ring ? text.slice(0, comma).trimEnd() : text;
  return { name: /^"(.+)"$/.exec(name)?.[1] ?? name, ring };
}
