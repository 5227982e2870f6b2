/** A host file, pipe or terminal as the card reader's hopper. */
import { fstatSync, openSync } from "node:fs";
import { attempt, Trouble } from "../trouble.ts";
import { isTerminal, readOrInterrupt, readSome, STANDARD_INPUT } from "./descriptors.ts";
import { requireText } from "./encoding.ts";
import { StreamHopper, SUPPLY_BYTES, type Supply } from "./hopper.ts";
import { nameOf } from "./text-file.ts";

/** Two bytes of UTF-16 make at most three of UTF-8, and a character may be left over from the last read. */
const WIDE_BYTES = SUPPLY_BYTES / 2;

function fromUtf16(supply: Supply, encoding: string, head: Uint8Array): Supply {
  const [decoder, encoder, wide] = [new TextDecoder(encoding), new TextEncoder(), new Uint8Array(WIDE_BYTES)];
  let waiting = decoder.decode(head, { stream: true });
  return (into) => {
    while (waiting === "") {
      const count = supply(wide);
      waiting = decoder.decode(wide.subarray(0, count), { stream: count > 0 });
      if (count === 0) break;
    }
    const { written } = encoder.encodeInto(waiting, into);
    waiting = "";
    return written;
  };
}

function startingWith(head: Uint8Array, supply: Supply): Supply {
  let given = head.length === 0;
  return (into) => {
    if (given) return supply(into);
    given = true;
    into.set(head);
    return head.length;
  };
}

/** Reads the first bytes to see how the file was saved, and supplies all of it as UTF-8. */
function asUtf8(supply: Supply, name: string): Supply {
  const first = new Uint8Array(WIDE_BYTES);
  const count = supply(first);
  if (count === 0) return () => 0;
  const encoding = requireText(first.subarray(0, count), name);
  const head = first.subarray(encoding.mark, count);
  return encoding.name === "utf-8" ? startingWith(head, supply) : fromUtf16(supply, encoding.name, head);
}

interface Feeding {
  /** Called before each read that may have to wait, so that a prompt can be got out first. */
  readonly beforeWaiting?: () => void;
  /** The other end of a pipe may be waiting for an answer to each line. */
  readonly conversational?: boolean;
}

/** The path "-" is standard input, which is left alone until a card is wanted. */
export function cardFile(
  path: string,
  { beforeWaiting, conversational = false }: Feeding = {},
): StreamHopper {
  const name = nameOf(path);
  const descriptor = path === "-" ? STANDARD_INPUT : attempt("read", name, () => openSync(path, "r"));
  const status = attempt("read", name, () => fstatSync(descriptor));
  if (status.isDirectory()) throw new Trouble(`cannot read ${name}: it is a folder, not a file.`);
  const read: Supply = (into) => {
    if (status.isFile()) return attempt("read", name, () => readSome(descriptor, into));
    beforeWaiting?.();
    return attempt("read", name, () => readOrInterrupt(descriptor, into));
  };
  let decoded = path !== "-" && status.isFile() ? asUtf8(read, name) : undefined;
  const supply: Supply = (into) => {
    decoded ??= asUtf8(read, name);
    return decoded(into);
  };
  return new StreamHopper(name, supply, {
    conversational: isTerminal(descriptor) || (conversational && !status.isFile()),
  });
}
