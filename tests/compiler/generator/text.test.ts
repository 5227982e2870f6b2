import test from "tape";
import { showing } from "../../support/examples.ts";

const data = `
  01 W PIC X(10).
  01 A PIC X(4).
  01 B PIC X(4) JUSTIFIED.
  01 D PIC XX.
  01 N PIC 99.
  01 P PIC 99.
  01 S PIC S999.`;
const either = 'ON OVERFLOW DISPLAY "OVER" NOT ON OVERFLOW DISPLAY "FITS"';

test("STRING joins its parts, and leaves the rest of the item alone", async (t) => {
  showing(t, { data }, [
    [
      'MOVE ALL "." TO W STRING "AB CD" "E" DELIMITED BY SPACE 12 DELIMITED SIZE INTO W DISPLAY W',
      "ABE12.....",
    ],
    [
      `MOVE 8 TO P STRING "XYZ" DELIMITED SIZE INTO W POINTER P ${either} END-STRING DISPLAY W P`,
      "FITS / ABE12..XYZ11",
    ],
    [`STRING "!" DELIMITED SIZE INTO W WITH POINTER P ${either}`, "OVER"],
    [`STRING W DELIMITED "X" INTO A ${either} END-STRING DISPLAY A`, "OVER / ABE1"],
  ]);
});

test("UNSTRING deals out the pieces, with their delimiters and counts", async (t) => {
  showing(t, { data }, [
    [
      'MOVE "AB,,C  12" TO W UNSTRING W DELIMITED ALL "," OR ALL SPACE INTO A DELIMITER D COUNT N B S DISPLAY A D N B S',
      "AB  , 02   C+012",
    ],
    [
      `MOVE 0 TO N UNSTRING W DELIMITED "," INTO A B TALLYING N ${either} END-UNSTRING DISPLAY B N`,
      "OVER /     02",
    ],
    [`MOVE 5 TO P UNSTRING W INTO A D POINTER P ${either} END-UNSTRING DISPLAY A D P`, "FITS / C  12 11"],
  ]);
});

test("INSPECT counts, replaces and converts", async (t) => {
  const inspect = (phrases: string) =>
    `MOVE "00AB0AB.AB" TO W MOVE 0 TO N P INSPECT W ${phrases} DISPLAY W N P`;
  showing(t, { data }, [
    [inspect('TALLYING N FOR ALL "AB" P FOR LEADING ZERO'), "00AB0AB.AB0302"],
    [inspect('TALLYING N FOR CHARACTERS AFTER "B" BEFORE "."'), "00AB0AB.AB0300"],
    [inspect('TALLYING N FOR ALL "AB" P FOR ALL "B"'), "00AB0AB.AB0300"],
    [inspect('REPLACING LEADING "0" BY "*" FIRST "AB" BY "XY" AFTER "B"'), "**AB0XY.AB0000"],
    [inspect('TALLYING N FOR ALL "0" REPLACING ALL "AB" BY SPACES BEFORE INITIAL "."'), "00  0  .AB0300"],
    [inspect('REPLACING CHARACTERS BY "-" AFTER "."'), "00AB0AB.--0000"],
    [inspect('CONVERTING "AB0" TO "ba_" BEFORE "."'), "__ba_ba.AB0000"],
    ['MOVE -101 TO S INSPECT S REPLACING ALL "1" BY "2" DISPLAY S', "-202"],
  ]);
});

test("EXAMINE counts in TALLY", async (t) => {
  const examine = (phrases: string) => `MOVE "00A0" TO A EXAMINE A ${phrases} DISPLAY A TALLY`;
  showing(t, { data }, [
    [examine('TALLYING ALL "0"'), "00A000003"],
    [examine('TALLYING UNTIL FIRST "A" REPLACING BY "*"'), "**A000002"],
    [examine("TALLYING LEADING 0 REPLACING BY SPACE"), "  A000002"],
    [examine('REPLACING FIRST "0" BY "1"'), "10A000002"],
  ]);
});
