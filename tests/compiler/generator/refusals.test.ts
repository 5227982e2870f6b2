import test from "tape";
import { faulting } from "../../support/examples.ts";
import { machineRoom } from "../../support/machine-room.ts";

const data = `
  01 N PIC 99.
     88 NIL VALUE 0.
  01 F PIC 9V9.
  01 P PIC 9 COMP-3.
  01 X PIC XX.
  01 A PIC A.
  01 E PIC Z9.
  01 G.
     02 T PIC 9 OCCURS 3 INDEXED I.
     02 K PIC 9 OCCURS 3 ASCENDING K INDEXED J.
     02 U PIC 9 OCCURS 3.
  LINKAGE SECTION.
  01 L PIC X.`;

test("an operand of the wrong kind is refused, with the way to put it right", async (t) =>
  faulting(t, (procedure) => ({ data, procedure }), [
    ["ADD X TO N.", "not-numeric: X is alphanumeric"],
    ["ADD 1 TO E.", "not-numeric: E is numeric edited"],
    ['COMPUTE N = "1" + 1.', "not-numeric: without quotation marks"],
    ["COMPUTE X = 1.", "not-numeric: cannot hold a result"],
    ["MOVE 1234567890123456789 TO N.", "literal-size: at most 18"],
    ["MOVE A TO N.", "move-category: A is alphabetic"],
    ["MOVE E TO A.", "move-category: E is numeric edited"],
    ["MOVE F TO X.", "warning move-category: no point"],
    ['MOVE "1.5" TO F.', "warning move-category: not all digits"],
    ["MOVE SPACES TO P.", "warning move-category: not all digits"],
    ["MOVE SPACES TO N E."],
    ["MOVE 1 TO NIL.", "wrong-kind-of-name: NIL is a condition-name"],
    ["MOVE CORRESPONDING N TO G.", "corresponding: N is numeric"],
    ["MOVE L TO X.", "linkage: not a parameter"],
    ["MOVE T TO N.", "subscript: needs one subscript"],
    ["MOVE N (1) TO N.", "subscript: takes no subscript"],
    ["MOVE T (4) TO N.", "subscript: from 1 to 3"],
    ["MOVE T (F) TO N.", "not-integer: A subscript"],
    ["MOVE T (ALL) TO N.", "subscript: ALL is a subscript only"],
    ["SET I (1) TO 1.", "subscript: takes nothing in parentheses"],
    ["MOVE X (2:2) TO X.", "reference-modification: X has 2 characters"],
    ["SET N TO TRUE.", "wrong-kind-of-name: not a condition-name"],
    ["IF N CONTINUE.", "condition: This is not a condition"],
    ["IF N + 1 = X CONTINUE.", "comparison: a calculated number"],
    ["EVALUATE N ALSO X WHEN 1 CONTINUE.", "evaluate: 2 subjects"],
    ["EVALUATE N WHEN TRUE CONTINUE.", "evaluate: cannot be TRUE"],
    ["SEARCH U WHEN NIL CONTINUE.", "search: INDEXED BY"],
    ["SEARCH ALL T WHEN T (I) = 1 CONTINUE.", "search: ASCENDING or DESCENDING KEY"],
    ["SEARCH ALL K WHEN K (J) > 1 CONTINUE.", "search: EQUAL"],
    ["PERFORM F TIMES CONTINUE END-PERFORM.", "not-integer: TIMES"],
    ["PERFORM VARYING N FROM 1 BY 0 UNTIL NIL CONTINUE END-PERFORM.", "perform: A step of 0"],
    ["ALTER BEGIN TO BEGIN.", "alter: one GO TO"],
    ['INSPECT X REPLACING ALL "A" BY "BC".', "inspect: differ in length"],
    ['INSPECT P TALLYING N FOR ALL "1".', "not-text: which INSPECT needs"],
    ["STRING X DELIMITED SIZE INTO I.", "not-text: which STRING needs"],
    ["CALL N.", "call: N is a number"],
    ['CALL "ABSENT".', "warning no-such-program: Put its source after"],
    ["MOVE FUNCTION MOD (1) TO N.", "function: takes 2 arguments"],
    ["MOVE FUNCTION MAX (N X) TO N.", "function: all numeric or all alphanumeric"],
    ["MOVE FUNCTION SQRTT (1) TO N.", "function: Did you mean SQRT?"],
    ["MOVE FUNCTION TRIM (X) TO X.", "function: Count the trailing spaces"],
    ["DISPLAY FUNCTION TRIM (X)."],
  ]));

test("a statement must suit its file", async (t) => {
  const program = (statements: string) => ({
    select:
      'SELECT F ASSIGN "f".\nSELECT K ASSIGN "k" INDEXED RECORD KEY K-1.\nSELECT S ASSIGN "s".\nSELECT N ASSIGN "n" RELATIVE RELATIVE KEY NK.',
    data: "01 NK PIC 9.",
    files:
      "FD F.\n01 R PIC X.\nFD K.\n01 KR.\n02 K-1 PIC X.\n02 K-2 PIC X.\nSD S.\n01 SR PIC X.\nFD N.\n01 NR PIC 9.",
    procedure: `
      DECLARATIVES.
      TROUBLE SECTION. USE AFTER ERROR PROCEDURE ON F.
      END DECLARATIVES.
      MAIN SECTION.
      ${statements}`,
  });
  faulting(t, program, [
    ["READ R.", "wrong-kind-of-name: Name its file, F."],
    ["WRITE F.", "wrong-kind-of-name: Name its record, R."],
    ["WRITE K-1.", "not-a-record: K-1 is not a record"],
    ["WRITE R AFTER 1 AT END-OF-PAGE CONTINUE.", "linage: LINAGE clause"],
    ["DELETE F.", "organization: F is sequential"],
    ["START K KEY = K-2.", "record-key: K-2 is not a key"],
    ["START N KEY = NR.", "record-key: The key of N is NK"],
    ["OPEN INPUT S.", "sort-file: S is a sort file"],
    ["RELEASE R.", "sort-file: F is not a sort file"],
    ["SORT S ASCENDING R USING F GIVING F.", "sort-key: R is not in a record of S"],
    ["GO TO TROUBLE.", "declaratives: GO TO cannot enter"],
  ]);
});

test("Mini-COBOL says what a student meant, and that a second program cannot be reached", async (t) => {
  const mini = { data: "01 N PICTURE 9.", procedure: "IF N GO TO BEGIN." };
  t.match(machineRoom(mini).messages, /This is not a condition/);
  const rules = machineRoom([{}, { name: "SECOND" }]).diagnostics.map(({ rule }) => rule);
  t.deepEqual(rules, ["second-program"]);
});
