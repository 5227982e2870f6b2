/** How each statement and entry is written, for showing to one who has got it wrong. */
import type { Start } from "../grammar/derivation.ts";
import type { Piece } from "../reading/piece.ts";

const MINI_FORMS: Readonly<Record<string, string>> = {
  ADD: "ADD a TO b, or ADD a b GIVING c",
  SUBTRACT: "SUBTRACT a FROM b [GIVING c]",
  MULTIPLY: "MULTIPLY a BY b GIVING c",
  DIVIDE: "DIVIDE a INTO b GIVING c",
  MOVE: "MOVE a TO b",
  IF: "IF a [NOT] EQUAL TO b, or LESS THAN, or GREATER THAN, and then the statements",
  DISPLAY: 'DISPLAY item, or DISPLAY "text"',
  OPEN: "OPEN INPUT file, or OPEN OUTPUT file",
  CLOSE: "CLOSE file",
  READ: "READ file AT END statements",
  WRITE: "WRITE record, with BEFORE 1 or AFTER 1 for a printer",
  GO: "GO TO paragraph",
  PERFORM: "PERFORM paragraph [THRU paragraph]",
  EXIT: "EXIT, alone in its paragraph",
  STOP: 'STOP RUN, or STOP "text"',
  AT: "AT END statements",
  ON: "ON SIZE ERROR statements",
  programEntry: "PROGRAM-ID. name",
  sourceComputer: "SOURCE-COMPUTER. name",
  objectComputer: "OBJECT-COMPUTER. name MEMORY n CHARACTERS, or n WORDS",
  Select: "SELECT file ASSIGN unit",
  fileEntry:
    'FD file [BLOCK n RECORDS], then LABEL RECORDS OMITTED or LABEL RECORDS STANDARD VALUE OF IDENTIFICATION IS "name", then DATA RECORDS record',
  DataDescription: "02 name [REDEFINES name] [OCCURS n TIMES] [PICTURE picture] [VALUE literal]",
};

const FULL_FORMS: Readonly<Record<string, string>> = {
  ACCEPT: "ACCEPT item [FROM DATE, DAY, TIME or a device]",
  ALTER: "ALTER paragraph TO PROCEED TO paragraph",
  CALL: 'CALL "program" [USING [BY CONTENT] items]',
  CANCEL: 'CANCEL "program"',
  COMPUTE: "COMPUTE item [ROUNDED] = expression",
  DELETE: "DELETE file",
  DISPLAY: "DISPLAY items [UPON device] [WITH NO ADVANCING]",
  DIVIDE: "DIVIDE a INTO b, or DIVIDE a BY b GIVING c [REMAINDER d]",
  EVALUATE: "EVALUATE subject WHEN value statements ... END-EVALUATE",
  EXAMINE: "EXAMINE item TALLYING ALL a, or EXAMINE item REPLACING ALL a BY b",
  EXIT: "EXIT, or EXIT PROGRAM",
  GO: "GO TO paragraph, or GO TO paragraphs DEPENDING ON item",
  IF: "IF condition statements [ELSE statements] END-IF, with a condition such as a = b",
  INITIALIZE: "INITIALIZE items [REPLACING NUMERIC BY value]",
  INSPECT: "INSPECT item TALLYING n FOR ALL a, or REPLACING ALL a BY b, or CONVERTING a TO b",
  MERGE: "MERGE file ASCENDING KEY item USING files GIVING file",
  MULTIPLY: "MULTIPLY a BY b [GIVING c]",
  PERFORM:
    "PERFORM [paragraph [THRU paragraph]] [n TIMES, or UNTIL condition, or VARYING i FROM a BY b UNTIL condition]",
  READ: "READ file [NEXT] [INTO item] [KEY IS item] [AT END statements]",
  RELEASE: "RELEASE record [FROM item]",
  RETURN: "RETURN file [INTO item] AT END statements",
  REWRITE: "REWRITE record [FROM item]",
  SEARCH: "SEARCH [ALL] table [AT END statements] WHEN condition statements",
  SET: "SET index TO n, or SET index UP BY n, or SET condition TO TRUE",
  SORT: "SORT file ASCENDING KEY item, then USING file or INPUT PROCEDURE name, then GIVING file or OUTPUT PROCEDURE name",
  START: "START file [KEY IS >= item]",
  STRING: "STRING items DELIMITED BY SIZE INTO item [WITH POINTER n]",
  UNSTRING: "UNSTRING item [DELIMITED BY a] INTO items",
  WHEN: "WHEN value [THRU value], or WHEN condition, or WHEN OTHER",
  WRITE: "WRITE record [FROM item] [AFTER ADVANCING n LINES]",
  use: "USE AFTER ERROR PROCEDURE ON file, or USE FOR DEBUGGING ON procedure",
  specialNames:
    "device IS name, or DECIMAL-POINT IS COMMA, or CLASS name IS literals, or ALPHABET name IS NATIVE",
  Select:
    "SELECT file ASSIGN TO unit [ORGANIZATION IS kind] [ACCESS IS mode] [RECORD KEY IS item] [FILE STATUS IS item]",
  inputOutputControl: "SAME [RECORD] AREA FOR files",
  fileEntry: "FD file [BLOCK CONTAINS n RECORDS] [RECORD CONTAINS n CHARACTERS] [LABEL RECORDS ARE STANDARD]",
  DataDescription: "05 name [REDEFINES name] [PIC picture] [USAGE usage] [OCCURS n TIMES] [VALUE literal]",
};

export const isInForm = (word: string, form: string): boolean => form.split(/[^A-Z-]+/).includes(word);

/** A statement goes by its verb, and an entry by its rule. */
export function formOf(start: Start, [first]: Piece, mini: boolean): string | undefined {
  const subject = start === "piece" ? first.type : start;
  const [own, other] = mini ? [MINI_FORMS, FULL_FORMS] : [FULL_FORMS, MINI_FORMS];
  return own[subject] ?? other[subject];
}
