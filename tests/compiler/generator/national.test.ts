import test from "tape";
import { faulting, showing } from "../../support/examples.ts";
import { cobol85 } from "../../support/machine-room.ts";

const data = `
  01 名前 PIC N(4) VALUE N"東京".
     88 首都 VALUE N"東京" N"京都".
  01 LONG PIC N(8).
  01 RIGHT-3 PIC N(3) JUSTIFIED.
  01 PLAIN PIC X(4) VALUE "é1".
  01 I PIC 9 VALUE 2.
  01 MIXED.
     02 M-CODE PIC XX.
     02 M-NAME PIC NN OCCURS 2.`;

test("national items move, pad and compare by the character", async (t) => {
  showing(t, { data }, [
    ['DISPLAY 名前 "|" FUNCTION LENGTH (名前)', "東京　　|4"],
    ["MOVE 名前 (1:I) TO LONG RIGHT-3 DISPLAY LONG RIGHT-3", "東京　　　　　　　東京"],
    ['MOVE N"あいうえお" TO RIGHT-3 M-NAME (I) DISPLAY RIGHT-3 M-NAME (2)', "うえおあい"],
    ['MOVE N"あ" TO RIGHT-3 DISPLAY RIGHT-3 MOVE ALL N"あい" TO RIGHT-3 DISPLAY RIGHT-3', "　　あ / あいあ"],
    ['IF 名前 = LONG AND 首都 AND 名前 > N"あ" AND 名前 (3:) = SPACES DISPLAY "SO"', "SO"],
    ['EVALUATE 名前 (I:1) WHEN SPACE DISPLAY 1 WHEN N"亜" THRU N"今" DISPLAY 2', "2"],
    ['MOVE N"都" TO 名前 (I + 1:) DISPLAY 名前 SET 首都 TO TRUE DISPLAY 名前', "東京都　 / 東京　　"],
    ['MOVE PLAIN TO 名前 DISPLAY 名前 IF 名前 = PLAIN DISPLAY "SO"', "é1　　 / SO"],
    ['INITIALIZE MIXED DISPLAY MIXED "|"', "  　　　　|"],
    ['MOVE SPACES TO MIXED MOVE N"あ" TO M-NAME (1) DISPLAY MIXED "|"', "  あ　　　|"],
  ]);
});

test("STRING, UNSTRING and INSPECT count national characters, and never match across two", async (t) => {
  showing(t, { data }, [
    [
      'STRING 名前 DELIMITED SPACE N"、大阪" DELIMITED SIZE INTO LONG POINTER I DISPLAY LONG I',
      "　東京、大阪　　7",
    ],
    [
      'UNSTRING LONG (2:) DELIMITED N"、" OR SPACE INTO M-NAME (1) COUNT I RIGHT-3 DISPLAY M-NAME (1) RIGHT-3 I',
      "東京　大阪2",
    ],
    [
      'MOVE 0 TO I INSPECT LONG TALLYING I FOR ALL SPACE REPLACING FIRST N"、" BY N"と" DISPLAY LONG I',
      "　東京と大阪　　3",
    ],
    ['INSPECT LONG CONVERTING N"東阪" TO N"北連" AFTER SPACE DISPLAY LONG', "　北京と大連　　"],
    ['MOVE N"あ䈰" TO LONG MOVE 0 TO I INSPECT LONG TALLYING I FOR ALL N"䉂" DISPLAY I', "0"],
  ]);
});

const record = (name: string) => `01 ${name}.\n02 ${name}-CITY PIC N(30).\n02 ${name}-SIZE PIC 99.`;
const cards = [`${"東京".padEnd(30)}14`, `${"Zürich".padEnd(30)}01`, `${"京".repeat(30)}02`];
const printed = [`${"東京".padEnd(30, "　")}14`, `${"Zürich".padEnd(30, "　")}01`, cards[2]];

test("on cards and paper they are UTF-8, and take one column each", async (t) => {
  const room = cobol85({
    select: "SELECT CARDS ASSIGN READER.\nSELECT PAPER ASSIGN PRINTER.",
    files: `FD CARDS.\n${record("C")}\nFD PAPER.\n${record("P")}\n01 TITLE PIC N(100).`,
    procedure: `
      OPEN INPUT CARDS OUTPUT PAPER.
      PERFORM 3 TIMES READ CARDS INTO P END-READ
      WRITE P END-PERFORM.
      WRITE P.
      WRITE TITLE FROM N"終".`,
  });
  const { lines, report } = room.cards(...cards).run();
  t.deepEqual([lines, report], [[...printed, cards[2], "終"], ""]);
});

test("ACCEPT takes one card for a national item that fits one", async (t) => {
  const procedure =
    "PERFORM 2 TIMES ACCEPT C DISPLAY C END-PERFORM.\nACCEPT C-CITY (2:2) DISPLAY C-CITY (1:4).";
  const { lines, report } = cobol85({ data: record("C"), procedure })
    .cards(...cards.with(2, "京京"))
    .run();
  t.deepEqual([lines, report], [[...printed.slice(0, 2), "Z京京i"], ""]);
});

test("they pass through text files, a sort and an indexed file unchanged", async (t) => {
  const room = cobol85(
    {
      select: `
        SELECT CARDS ASSIGN READER.
        SELECT WORK ASSIGN "work".
        SELECT LISTED ASSIGN "list" LINE SEQUENTIAL.
        SELECT KEYED ASSIGN "keyed" INDEXED RECORD KEY K-CITY ACCESS RANDOM.`,
      files: ["FD CARDS", "SD WORK", "FD LISTED", "FD KEYED"]
        .map((entry) => `${entry}.\n${record(entry[3] ?? "")}`)
        .join("\n"),
      procedure: `
        SORT WORK ASCENDING W-CITY USING CARDS GIVING LISTED.
        OPEN INPUT LISTED OUTPUT KEYED.
        PERFORM 3 TIMES READ LISTED INTO K END-READ DISPLAY K WRITE K END-PERFORM.
        CLOSE KEYED OPEN INPUT KEYED.
        MOVE N"Zürich" TO K-CITY READ KEYED DISPLAY K-SIZE.`,
    },
    { free: true },
  );
  const { lines, report } = room.cards(...cards).run();
  t.deepEqual([lines, report], [[printed[1], printed[2], printed[0], "01"], ""]);
  t.deepEqual(room.program.files.map(({ variable }) => variable).at(-1), false);
});

test("accented text in an ordinary literal or card comes out as it went in", async (t) => {
  const room = cobol85({ data: "01 W PIC X(6).", procedure: 'ACCEPT W DISPLAY "Café " W.' });
  t.deepEqual(room.cards("Noël").run().lines, ["Café Noël "]);
});

test("national and other characters do not mix unawares", async (t) =>
  faulting(t, (procedure) => ({ data, procedure }), [
    ["MOVE 名前 TO PLAIN.", "move-category: 名前 is national"],
    ["MOVE I TO 名前.", "move-category: I is numeric"],
    ["MOVE ZERO TO 名前.", "move-category: cannot be moved"],
    ["IF 名前 = I CONTINUE.", "national: I is a number"],
    ["IF 名前 NUMERIC CONTINUE.", "national: a class holds only ordinary characters"],
    ["STRING PLAIN DELIMITED SIZE INTO LONG.", "national: Either both must be national"],
    ["UNSTRING LONG INTO I.", "national: Either both must be national"],
    ["MOVE FUNCTION REVERSE (名前) TO LONG.", "national: only LENGTH"],
  ]));
