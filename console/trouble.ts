/** Something that the user must put right. The command prints the message and exits with the status. */

export const EXIT = { done: 0, deckErrors: 1, usage: 2, failed: 3 } as const;

export class Trouble extends Error {
  override readonly name = "Trouble";
  readonly status: number;

  constructor(message: string, status: number = EXIT.usage) {
    super(message);
    this.status = status;
  }
}

/** Anything but a Trouble is a fault in minicobol. MINICOBOL_DEBUG shows where. */
export function messageOf(error: unknown): string {
  if (error instanceof Trouble) return error.message;
  const detail = error instanceof Error ? (process.env.MINICOBOL_DEBUG ? error.stack : error.message) : error;
  return `internal error: ${detail}. The fault is minicobol's: please report it, with the deck.`;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is not a folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disc is read-only",
  ENOSPC: "the disc is full",
  EDQUOT: "the disc quota is used up",
  EFBIG: "the file has grown too large",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
  EEXIST: "a file of that name is in the way",
};

export const causeOf = (code: string): string => CAUSES[code] ?? `the system reports ${code}`;

/** The code of an error from the operating system, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  const code = typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
  return typeof code === "string" ? code : undefined;
}

/** Does `work` on a host file. If the system refuses, the Trouble reads "cannot read pay.cob: ...". */
export function attempt<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    throw new Trouble(`cannot ${verb} ${path}: ${causeOf(code)}.`);
  }
}
