/** The I-O statuses of COBOL-85, by name. 93 is our own. */

export const STATUS = {
  success: 0,
  duplicateAlternate: 2,
  wrongLength: 4,
  optionalAbsent: 5,
  notOnReels: 7,
  atEnd: 10,
  keyTooLarge: 14,
  outOfSequence: 21,
  duplicateKey: 22,
  noRecord: 23,
  beyondBounds: 24,
  permanentError: 30,
  noRoom: 34,
  notFound: 35,
  wrongDevice: 37,
  locked: 38,
  wrongDescription: 39,
  alreadyOpen: 41,
  notOpen: 42,
  nothingRead: 43,
  badLength: 44,
  noNextRecord: 46,
  notForInput: 47,
  notForOutput: 48,
  notForUpdate: 49,
  inUse: 93,
} as const;

const UNPROVIDED = new Map<number, string>([
  [STATUS.atEnd, "there are no more records. Give the READ an AT END phrase"],
  [STATUS.keyTooLarge, "the record's number is too large for the RELATIVE KEY. Give that item more digits"],
  [STATUS.outOfSequence, "the record's key is out of sequence. Give the statement an INVALID KEY phrase"],
  [STATUS.duplicateKey, "a record with that key is there already. Give the statement an INVALID KEY phrase"],
  [STATUS.noRecord, "there is no such record. Give the statement an INVALID KEY phrase"],
  [STATUS.beyondBounds, "the key is beyond the limits of the file. Give the statement an INVALID KEY phrase"],
]);

/** Explains an end of file or an invalid key that the program has not provided for. */
export function unprovidedFor(file: string, status: number): string {
  return `On ${file}, ${UNPROVIDED.get(status) ?? "the last statement did not succeed"}.`;
}
