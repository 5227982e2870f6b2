/** The I-O statuses that the executive gives, by name. */

export const STATUS = {
  success: 0,
  wrongLength: 4,
  optionalAbsent: 5,
  notOnReels: 7,
  atEnd: 10,
  keyTooLarge: 14,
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
} as const;

const UNPROVIDED = new Map([
  [10, "there are no more records. Give the READ an AT END phrase"],
  [14, "the record's number is too large for the RELATIVE KEY. Give that item more digits"],
  [21, "the record's key is out of sequence. Give the statement an INVALID KEY phrase"],
  [22, "a record with that key is there already. Give the statement an INVALID KEY phrase"],
  [23, "there is no such record. Give the statement an INVALID KEY phrase"],
  [24, "the key is beyond the limits of the file. Give the statement an INVALID KEY phrase"],
]);

/** Explains an end of file or an invalid key that the program has not provided for. */
export function unprovidedFor(file: string, status: number): string {
  return `On ${file}, ${UNPROVIDED.get(status) ?? "the last statement did not succeed"}.`;
}
