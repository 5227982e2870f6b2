/** STRING, UNSTRING, INSPECT, the class conditions and de-editing, from COBOL. */
import fc from "fast-check";
import test from "tape";
import { cobol85 } from "../../support/machine-room.ts";

const run = (data, procedure, more = {}) => cobol85({ data, procedure, ...more }).run();

test("STRING joins its pieces at the pointer, and leaves the rest of the field alone", (t) => {
  const { lines } = run(
    `01 T PIC X(12) VALUE ALL ".".
     01 P PIC 99 VALUE 2.
     01 NAME PIC X(10) VALUE "ADA B  C".`,
    `STRING NAME DELIMITED "  " "-" 42 DELIMITED SIZE
       INTO T POINTER P NOT ON OVERFLOW DISPLAY T " " P.
     STRING "WXYZ" DELIMITED SIZE INTO T POINTER P
       ON OVERFLOW DISPLAY "FULL " T " " P.
     MOVE 0 TO P.
     STRING "Q" DELIMITED SIZE INTO T POINTER P
       ON OVERFLOW DISPLAY "OUTSIDE " T " " P.`,
  );
  t.deepEqual(lines, [".ADA B-42... 10", "FULL .ADA B-42WXY 13", "OUTSIDE .ADA B-42WXY 00"]);
  t.end();
});

test("UNSTRING deals out pieces with their delimiters and counts", (t) => {
  const { lines, value } = run(
    `01 S PIC X(20) VALUE "AB,,CDEFG   12;3.5".
     01 A PIC X(3). 01 B PIC X(3) VALUE "OLD".
     01 C PIC X(4) JUSTIFIED. 01 D PIC XX.
     01 N PIC S9(3)V9 COMP-3. 01 M PIC 9V99.
     01 K PIC 9. 01 P PIC 99 VALUE 1. 01 F PIC 99 VALUE 10.`,
    `UNSTRING S DELIMITED "," OR ALL SPACE OR ";"
       INTO A DELIMITER D B C COUNT K N
       POINTER P TALLYING F
       ON OVERFLOW DISPLAY A "/" D "/" B "/" C "/" K "/" P "/" F.
     UNSTRING S DELIMITED "," INTO M A POINTER P TALLYING F
       NOT ON OVERFLOW DISPLAY A "/" P "/" F.
     UNSTRING S INTO D A ON OVERFLOW DISPLAY D "/" A.`,
  );
  t.deepEqual(lines, ["AB /, /   /DEFG/5/16/14", "AB /21/15", "AB/,,C"]);
  t.deepEqual([value("N"), value("M")], ["12.0", "3.50"]);
  t.end();
});

test("INSPECT tries its phrases in order at each place, within BEFORE and AFTER", (t) => {
  const counts = (subject) =>
    run(
      `01 S PIC X(${subject.length}) VALUE "${subject}".
       01 C. 02 C0 PIC 9. 02 C1 PIC 9. 02 C2 PIC 9.`,
      `INSPECT S TALLYING C0 FOR ALL "XY" BEFORE "YZ"
         C1 FOR LEADING "Y" AFTER "W"
         C2 FOR CHARACTERS AFTER "X" BEFORE "Z".`,
    ).text("C");
  t.deepEqual(["XYWYYXYAZ", "ZWYYAYXA", "XWWXY", "YYY"].map(counts), ["222", "020", "102", "000"]);
  t.end();
});

test("INSPECT replaces and converts", (t) => {
  const after = (phrase) => run(`01 S PIC X(10) VALUE "00AB0AB.AB".`, `INSPECT S ${phrase}.`).text("S");
  t.equal(after(`REPLACING LEADING ZERO BY "*" FIRST "AB" BY "XY"`), "**XY0AB.AB");
  t.equal(after(`REPLACING ALL "AB" BY SPACES BEFORE "."`), "00  0  .AB");
  t.equal(after(`REPLACING CHARACTERS BY "-" AFTER "B0"`), "00AB0-----");
  t.equal(after(`REPLACING ALL "A" BY "B" "B" BY "A"`), "00BA0BA.BA");
  t.equal(after(`REPLACING ALL "0" BY "1" AFTER "?"`), "00AB0AB.AB");
  t.equal(after(`CONVERTING "AB0" TO "BCD" AFTER "A" BEFORE "."`), "00ACDBC.AB");
  t.equal(after(`CONVERTING "AB" TO SPACES`), "00  0  .  ");
  t.end();
});

test("INSPECT sets a number's sign aside, and gives it back", (t) => {
  for (const sign of ["", "SIGN LEADING", "SIGN LEADING SEPARATE", "SIGN TRAILING SEPARATE"]) {
    const { value } = run(
      `01 N PIC S9(4) VALUE -1201 ${sign}.
       01 K PIC 9. 01 L PIC 9.`,
      `INSPECT N TALLYING K FOR ALL "1" L FOR CHARACTERS
         REPLACING ALL "1" BY "7".`,
    );
    t.deepEqual([value("N"), value("K"), value("L")], ["-7207", "2", "2"], sign || "overpunched");
  }
  t.end();
});

test("splitting and counting agree with the host's own, on any text", (t) => {
  const room = cobol85({
    data: `01 S PIC X(12). 01 D PIC XX. 01 W PIC X(12).
           01 K PIC 99. 01 P PIC 99 VALUE 1. 01 L PIC 99.`,
    procedure: `ACCEPT S. ACCEPT D.
      PERFORM UNTIL P > 12
        UNSTRING S DELIMITED D INTO W COUNT L POINTER P
        DISPLAY L W
      END-PERFORM.
      INSPECT S TALLYING K FOR ALL D REPLACING ALL D BY "--".
      DISPLAY K S.`,
  });
  const text = (length) =>
    fc.string({ unit: fc.constantFrom("A", "B", "C"), minLength: length, maxLength: length });
  const counted = (count, rest) => String(count).padStart(2, "0") + rest;
  const agrees = fc.property(text(12), text(2), (subject, delimiter) => {
    const pieces = subject.split(delimiter);
    const dealt = pieces.at(-1) === "" ? pieces.slice(0, -1) : pieces;
    const expected = [
      ...dealt.map((piece) => counted(piece.length, piece)),
      counted(pieces.length - 1, pieces.join("--")),
    ];
    return (
      room
        .cards(subject, delimiter)
        .run()
        .lines.map((line) => line.trimEnd())
        .join() === expected.join()
    );
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 1985, numRuns: 60 }));
  t.end();
});

test("national text is counted in national characters", (t) => {
  const { lines } = run(
    `01 S PIC N(6) VALUE N"東京、大阪". 01 A PIC N(3). 01 B PIC N(3).
     01 T PIC N(5). 01 K PIC 9. 01 P PIC 9 VALUE 1.`,
    `UNSTRING S DELIMITED N"、" INTO A COUNT K B.
     STRING B A DELIMITED SPACE INTO T POINTER P.
     INSPECT T CONVERTING N"東大" TO N"北小".
     INSPECT T REPLACING ALL SPACE BY N"。".
     DISPLAY T K P.`,
  );
  t.deepEqual(lines, ["小阪北京。25"]);
  t.end();
});

test("NUMERIC looks at the sign that the item's form calls for", (t) => {
  const isNumeric = ([clauses, contents]) =>
    run(`01 G. 02 N PIC ${clauses}.`, `MOVE ${contents} TO G.\nIF N NUMERIC DISPLAY "Y" ELSE DISPLAY "N".`)
      .lines[0];
  const valid = [
    ["X(3)", '"123"'],
    ["S999", '"12L"'],
    ["S99 SIGN LEADING SEPARATE", '"-12"'],
    ["S999 COMP-3", 'X"123D"'],
  ];
  const invalid = [
    ["999", '" 12"'],
    ["999", '"12L"'],
    ["S999", '"1K3"'],
    ["S99 SIGN TRAILING SEPARATE", '"123"'],
    ["999 COMP-3", 'X"123D"'],
    ["S999 COMP-3", 'X"1A3C"'],
  ];
  t.equal(valid.map(isNumeric).join(""), "YYYY");
  t.equal(invalid.map(isNumeric).join(""), "NNNNNN");
  t.end();
});

test("a class is a set of characters", (t) => {
  const { lines } = run(
    `01 S PIC X(3) VALUE "C0F".`,
    `IF S HEX DISPLAY "HEX". IF S ALPHABETIC DISPLAY "LETTERS".
     MOVE "G" TO S. IF S HEX DISPLAY "HEX".
     IF S ALPHABETIC-UPPER DISPLAY "CAPITALS".`,
    { specialNames: `CLASS HEX IS "0" THRU "9" "A" THRU "F".` },
  );
  t.deepEqual(lines, ["HEX", "CAPITALS"]);
  t.end();
});

test("an edited item gives back the value that was moved to it", (t) => {
  for (const picture of ["$$,$$9.99CR", "-(5)9.99", "**,**9.99DB", "+9B990/9.99"]) {
    const { value } = run(`01 E PIC ${picture}. 01 N PIC S9(5)V999.`, "MOVE -1034.5 TO E. MOVE E TO N.");
    t.equal(value("N"), "-1034.500", picture);
  }
  t.end();
});
