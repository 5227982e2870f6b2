import test from "tape";
import { faulting } from "../../support/examples.ts";
import { cobol85 } from "../../support/machine-room.ts";

test("items lie side by side, with no slack, and a redefinition takes no room", async (t) => {
  const data = `
    01 R.
       05 A PIC X(3).
       05 B REDEFINES A PIC 99.
       05 C REDEFINES A PIC X.
       05 D PIC S9(9) COMP SYNCHRONIZED.
       05 T OCCURS 2.
          10 E PIC S9(4) COMP-3.
          10 F PIC N.
       05 G USAGE INDEX.
    66 H RENAMES B THRU D.`;
  const items = cobol85({ data }).compilation.units[0]?.programs[0]?.items ?? [];
  t.equal(
    items.map(({ name, offset, size }) => `${name} ${offset}+${size}`).join(", "),
    "R 0+21, A 0+3, B 0+2, C 0+1, D 3+4, T 7+5, E 7+3, F 10+2, G 17+4, H 0+7",
  );
});

test("each mistake in a data description draws one message", async (t) =>
  faulting(t, (data) => ({ data, procedure: "DISPLAY LIMIT-1 A1 A2 A3." }), [
    ["05 ORPHAN PIC X.", "level-number: A record begins at level 01"],
    ["01 N PIC 9."],
    ["78 LIMIT-1 VALUE 1.", "level-number: Level 78 is not in COBOL-85"],
    ["78 LIMIT-2 VALUE 2."],
    ["01 A1.", "picture-missing: A1 has no parts"],
    ["01 A2 PIC X PIC X.", "clause-repeated: twice"],
    ["01 A3 PIC X COMP.", "usage: only 9, S, V and P"],
    ["01 A4 PIC X BLANK WHEN ZERO.", "blank-when-zero: for numbers"],
    ["01 A5 PIC 9 JUSTIFIED.", "justified: not for numeric"],
    ["01 A6 PIC 9 SIGN LEADING.", "sign: needs an S"],
    ["01 A7 PIC S9 COMP SIGN LEADING.", "sign: binary or packed"],
    ["01 A8 PIC 9 USAGE INDEX.", "picture: has no PICTURE"],
    ["01 A9 PIC P VALUE ZERO.", "warning picture: taken as 9"],
    ["01 V1 PIC 9 VALUE 10.", "value: does not fit"],
    ["01 V2 PIC 9 VALUE -1.", "value: has no sign"],
    ['01 V3 PIC 9 VALUE "1".', "value: must be a number"],
    ['01 V4 PIC X VALUE "AB".', "warning value: the rest is lost"],
    ["01 V5 PIC 9 VALUE 1 THRU 2.", "value: only one VALUE"],
    ["01 V6 PIC 9 VALUE N.", "literal: N is a data item"],
    ["01 V7 VALUE SPACES."],
    ['02 V8 PIC X VALUE "A".', "warning value: the group V7 has one"],
    ['01 V9 REDEFINES V7 PIC X VALUE "A".', "warning value: characters of V7"],
    ["88 C1.", "condition-name: only a name and a VALUE"],
    ["01 G1 PIC X.", "picture-on-group: G1 is a group"],
    ["02 PIC X."],
    ["01 G2 JUSTIFIED.", "justified: G2 is a group"],
    ["05 G3 PIC X GLOBAL.", "global: for a whole record"],
    ["04 G4 PIC X.", "warning level-number: Make it 05"],
    ["04 G5 PIC X EXTERNAL.", "external: named 01 entry"],
    ["01 R."],
    ["02 R1 PIC X."],
    ["02 R2 REDEFINES R1 PIC XX.", "redefines-size: R2 has 2 characters"],
    ["02 R3 PIC X."],
    ["02 R4 REDEFINES R1 PIC X.", "redefines-previous: Move R4 to follow R1"],
    ["02 R5 PIC X RENAMES R1.", "renames: for level 66"],
    ["66 R6 RENAMES R3 THRU R1.", "renames: R1 comes before R3"],
    ["66 R7 RENAMES N.", "renames: only parts of the record"],
    ["01 T."],
    ["02 T1 PIC X OCCURS 0.", "occurs-count: at least 1"],
    ["02 T2 PIC X OCCURS 2 ASCENDING N.", "occurs: N cannot be a KEY"],
    ["02 T3 PIC X OCCURS 1 TO 2 DEPENDING R1.", "occurs: must be a whole number"],
    ["02 T4 PIC X.", "occurs-depending: must end its record"],
    ["LINKAGE SECTION."],
    ["01 L PIC 9 VALUE 1.", "warning value: belongs to the caller"],
  ]));

test("each mistake in SPECIAL-NAMES draws one message", async (t) =>
  faulting(t, (lines) => ({ specialNames: `${lines}\nCLASS LAST-ONE IS 1.` }), [
    ["SYSOUTT IS OUT", "implementor-name: Did you mean SYSOUT?"],
    ['ALPHABET TWICE IS "A" "A"', "alphabet: lists a character twice"],
    ["ALPHABET ODD IS KLINGON", "alphabet: There is no alphabet KLINGON"],
    ["SYMBOLIC FAR IS 300", "alphabet: numbered from 1 to 256"],
  ]));

test("each file has one SELECT and one FD, which agree", async (t) => {
  const program = (lines: string) => {
    const [select, files] = lines.split("*> FILES");
    return { specialNames: "ALPHABET IBM IS EBCDIC.", select, files, data: "01 W PIC X." };
  };
  faulting(t, program, [
    ['SELECT A ASSIGN "a" ACCESS RANDOM.', "organization: cannot have random access"],
    ['SELECT B ASSIGN "b" INDEXED.', "organization: needs a RECORD KEY"],
    ['SELECT C ASSIGN "c" INDEXED RECORD KEY W.', "record-key: W is not in a record"],
    ["SELECT D ASSIGN PRINTER RELATIVE.", "organization: must be on the disc"],
    ["SELECT E ASSIGN W.", "unit-name: W is a data item"],
    ['SELECT E ASSIGN "e".', "file-repeated: selected twice"],
    ['SELECT F ASSIGN "f".'],
    ['SELECT G ASSIGN "g".'],
    ['SELECT LONELY ASSIGN "l".', "fd-missing: LONELY has no description"],
    ["*> FILES"],
    ...[..."ABCDE"].map((name) => [`FD ${name}. 01 ${name}R PIC X.`] as const),
    ["FD F CODE-SET IBM. 01 FR PIC X.", "warning code-set: not applied"],
    ["FD G.", "record-missing: G has no record"],
  ]);
});
