import test from "tape";
import { showing } from "../../support/examples.ts";
import { cobol85 } from "../../support/machine-room.ts";

test("qualification picks among items of one name", async (t) => {
  const data = ["P", "Q"].map(
    (name, n) => `01 ${name}.\n02 MID.\n03 LEAF PIC 9 VALUE ${n}.\n88 LIT VALUE 1.`,
  );
  showing(t, { data: data.join("\n") }, [
    ["DISPLAY LEAF OF P LEAF IN MID OF Q", "01"],
    ['IF LIT OF Q AND NOT LIT OF LEAF OF P DISPLAY "SO"', "SO"],
  ]);
});

test("seven subscripts may be literals, items, indexes and sums", async (t) => {
  const levels = [2, 3, 4, 5, 6, 7].map((level) => `0${level} T${level} OCCURS 2 INDEXED BY X${level}.`);
  const data = `01 T.\n${levels.join("\n")}\n08 CELL PIC X OCCURS 2.\n01 I PIC 9 VALUE 1.\n01 AT-PLACE PIC 999.`;
  const place =
    'MOVE 1 TO AT-PLACE INSPECT T TALLYING AT-PLACE FOR LEADING " " DISPLAY AT-PLACE MOVE SPACES TO T';
  showing(t, { data }, [
    [`MOVE "*" TO CELL (2 2 2 2 2 2 2) ${place}`, "128"],
    [`SET X2 X3 TO 2 MOVE "*" TO CELL (X2, X3 - 1, I, I + 1, 1, X7, 2) ${place}`, "074"],
  ]);
});

const COLOURS = `
  01 COLOURS VALUE "1RED 3TAN 5BLUE7GREY".
     02 COLOUR OCCURS 4 ASCENDING KEY CODE-NO INDEXED BY C OTHER-C.
        03 CODE-NO PIC 9.
           88 FIFTH VALUE 5.
        03 NAME PIC X(4).
  01 SAVED USAGE INDEX.
  01 N PIC 99.`;

test("SET moves occurrence numbers among indexes, index items and numbers", async (t) => {
  showing(t, { data: COLOURS }, [
    ["SET C TO 3 SET N TO C DISPLAY N NAME (C)", "03BLUE"],
    ["SET SAVED TO C SET C DOWN BY 2 SET OTHER-C TO SAVED DISPLAY NAME (C) NAME (OTHER-C)", "RED BLUE"],
    ["MOVE 1 TO N SET C OTHER-C UP BY N DISPLAY NAME (C) NAME (OTHER-C)", "TAN GREY"],
    ['IF C < OTHER-C AND C = 2 DISPLAY "SO"', "SO"],
    ["MOVE 2 TO N MOVE CODE-NO (N) TO N CODE-NO (N) DISPLAY COLOURS", "1RED 3TAN 3BLUE7GREY"],
  ]);
});

test("SEARCH steps on from the index, and SEARCH ALL halves the table", async (t) => {
  const find = (n: number) =>
    `SEARCH ALL COLOUR AT END DISPLAY "NONE" WHEN CODE-NO (C) = ${n} DISPLAY NAME (C)`;
  showing(t, { data: COLOURS }, [
    ['SET C TO 1 SEARCH COLOUR WHEN NAME (C) = "GREY" DISPLAY 1 WHEN CODE-NO (C) > 3 DISPLAY 2', "2"],
    ['SEARCH COLOUR AT END DISPLAY "NONE" WHEN NAME (C) = "RED" DISPLAY "RED"', "NONE"],
    ["SET C TO 1 MOVE 10 TO N SEARCH COLOUR VARYING N WHEN FIFTH (C) DISPLAY N END-SEARCH", "12"],
    ["SET OTHER-C TO 2 SEARCH COLOUR VARYING OTHER-C WHEN FIFTH (OTHER-C) DISPLAY NAME (OTHER-C)", "BLUE"],
    [find(1), "RED "],
    [find(7), "GREY"],
    [find(0), "NONE"],
    [find(4), "NONE"],
    [find(8), "NONE"],
    ["SEARCH ALL COLOUR WHEN FIFTH (C) DISPLAY NAME (C)", "BLUE"],
  ]);
});

test("SEARCH ALL follows several keys, whichever way each runs", async (t) => {
  const data = `
    01 PAIRS VALUE "C1aC2bB1cB3dA2e".
       02 PAIR OCCURS 5 DESCENDING MAJOR ASCENDING MINOR INDEXED P.
          03 MAJOR PIC X.
          03 MINOR PIC 9.
          03 TAG PIC X.`;
  const find = (key: string) =>
    `SEARCH ALL PAIR WHEN MINOR (P) = ${key[1]} AND MAJOR (P) = "${key[0]}" DISPLAY TAG (P) END-SEARCH`;
  showing(t, { data }, [[["C1", "C2", "B1", "B3", "A2", "B2"].map(find).join("\n"), "a / b / c / d / e"]]);
});

test("OCCURS DEPENDING ON gives a group its length of the moment", async (t) => {
  const data = `
    01 N PIC 9 VALUE 2.
    01 OUTSIDE.
       02 LETTER PIC X OCCURS 0 TO 5 DEPENDING ON N INDEXED L.
    01 INSIDE.
       02 M PIC 9 VALUE 1.
       02 PIC X OCCURS 1 TO 5 DEPENDING ON M.`;
  showing(t, { data }, [
    ['MOVE "ABCDE" TO OUTSIDE MOVE 4 TO N DISPLAY OUTSIDE "|" FUNCTION LENGTH (OUTSIDE)', "AB  |4"],
    ['MOVE "3ABCDE" TO INSIDE DISPLAY INSIDE MOVE 5 TO M DISPLAY INSIDE', "3ABC / 5ABCDE"],
    ['MOVE 1 TO N SET L TO 1 SEARCH LETTER AT END DISPLAY "NONE" WHEN LETTER (L) = "B" CONTINUE', "NONE"],
    ['MOVE 0 TO N DISPLAY "|" OUTSIDE "|"', "||"],
    ["MOVE 2 TO M DISPLAY INSIDE (2:)", "AB"],
  ]);
});

test("reference modification takes any part of any item as characters", async (t) => {
  const data = `
    01 W PIC X(6) VALUE "ABCDEF".
    01 N PIC 9(4) VALUE 1969.
    01 T VALUE "ONETWO".
       02 E PIC XXX OCCURS 2.
    01 I PIC 9 VALUE 2.`;
  showing(t, { data }, [
    ['DISPLAY W (2:3) " " W (5:) " " W (I:I) " " W (I * 2 + 1:) " " W (1:I + 1)', "BCD EF BC EF ABC"],
    ["DISPLAY N (3:2) E (I) (I:)", "69WO"],
    ['MOVE "*" TO W (I:3) DISPLAY W MOVE ALL "-" TO W (I + 3:) DISPLAY W', "A*  EF / A*  --"],
    ["DISPLAY FUNCTION REVERSE (T) (1:I)", "OW"],
  ]);
});

test("a subscript, a count or a part that is out of range stops the run, and the report says which", async (t) => {
  const data = `
    01 CASE-NO PIC 9.
    01 I PIC 9 VALUE 4.
    01 T.
       02 E PIC X OCCURS 3.
    01 V.
       02 PIC X OCCURS 1 TO 3 DEPENDING I.
    01 W PIC X(6).`;
  const procedure = `
    ACCEPT CASE-NO EVALUATE CASE-NO
    WHEN 1 DISPLAY E (I)
    WHEN 2 DISPLAY V
    WHEN 3 DISPLAY W (I:I).`;
  const room = cobol85({ data, procedure });
  t.match(room.cards("1").run().report, /DISPLAY E \(I\).*\bI\b.*4/s);
  t.match(room.cards("2").run().report, /DISPLAY V.*4/s);
  t.match(room.cards("3").run().report, /DISPLAY W \(I:I\)/);
});
