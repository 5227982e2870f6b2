import test from "tape";
import { faulting } from "../../support/examples.ts";
import { cobol85, machineRoom } from "../../support/machine-room.ts";

const fragment = {
  select: "SELECT CARDS ASSIGN INCOMING.",
  files: "FD CARDS.\n01 CARD PIC X.",
  data: "01 TOTAL PIC 9.\n01 P.\n02 TWIN PIC 9.\n01 Q.\n02 TWIN PIC 9.",
};

test("a name that means nothing, or several things, is told what it may have meant", async (t) =>
  faulting(t, (procedure) => ({ ...fragment, procedure }), [
    ["FIRST-PART SECTION."],
    ["ADD 1 TO TOTLA.", "undefined-name: Did you mean TOTAL? It is also used on line"],
    ["ADD 2 TO TOTLA."],
    ["MOVE SPASE TO CARD.", "undefined-name: Did you mean SPACE?"],
    ["MOVE O TO TOTAL.", "undefined-name: the digit 0"],
    ["COMPUTE TOTAL = TOTAL-1.", "undefined-name: TOTAL - 1"],
    ["COMPUTE TOTAL = MOD (TOTAL 2).", "undefined-name: write FUNCTION MOD"],
    ["OPEN INPUT INCOMING.", "undefined-name: the unit of the file CARDS"],
    ["ACCEPT CARD FROM COMMAND-LINE.", "undefined-name: COMMAND-LINE is not in COBOL-85"],
    ["ADD 1 TO TWIN.", "ambiguous-name: as in TWIN OF P"],
    ["ADD 1 TO TWIN OF TOTAL.", "qualification: TWIN is not part of TOTAL"],
    ["ADD 1 TO SAME-NAME.", "wrong-kind-of-name: is a paragraph"],
    ["PERFORM TOTAL.", "wrong-kind-of-name: not a paragraph"],
    ["PERFORM SAME-NAMES.", "undefined-name: Did you mean SAME-NAME?"],
    ["PERFORM SAME-NAME.", "ambiguous-name: as in SAME-NAME OF SECOND-PART"],
    ["PERFORM SAME-NAME OF FIRST-PART.", "qualification: not a paragraph of FIRST-PART"],
    ["SECOND-PART SECTION."],
    ["SAME-NAME. EXIT."],
    ["THIRD-PART SECTION."],
    ["SAME-NAME. CONTINUE."],
    ["SAME-NAME. STOP RUN.", "warning name-repeated: already a paragraph"],
  ]));

test("a word after VALUE may be text that lacks its quotation marks", async (t) => {
  t.match(cobol85({ data: "01 W PIC XX VALUE AB." }).messages, /write "AB"/);
});

test("a nested program cannot see what is not GLOBAL", async (t) => {
  const procedure =
    "STOP RUN.\nIDENTIFICATION DIVISION.\nPROGRAM-ID. INNER.\nPROCEDURE DIVISION.\nADD 1 TO TOTAL.";
  const ends = "\nEND PROGRAM INNER.\nEND PROGRAM TEST.";
  t.match(cobol85({ data: fragment.data, procedure: procedure + ends }).messages, /TOTAL is not defined/);
});

test("in Mini-COBOL, the names in a statement that it lacks draw no errors of their own", async (t) => {
  const { diagnostics } = machineRoom({ procedure: 'DISPLAY "A" UPON CONSOLE.\nCALL BEGIN.' });
  t.deepEqual(
    diagnostics.map(({ rule }) => rule),
    ["not-mini-cobol", "not-mini-cobol"],
  );
});
