/** COPY and REPLACE. */
import test from "tape";
import { fromColumn7, read, readFree } from "./reader.ts";

const copied = (statement: string, text: string) => readFree(statement, { members: { M: text } });

const COPIES: [string, string, string][] = [
  ["ADD COPY M. TO B.", "A", "ADD A TO B ."],
  ["COPY M.", "000010* NUMBERED\n000020 A.", "A ."],
  ['COPY "M".', "A.", "A ."],
  ["COPY M REPLACING A BY B B BY C.", "a b AB", "B C AB"],
  ["COPY M REPLACING ==A B== BY ==X== ==A== BY ==Y==.", "A, B A C", "X Y C"],
  ["COPY M REPLACING ==A. == BY ====.", "B A. C", "B C"],
  ["COPY M REPLACING A OF B (1) BY C IN D (I + 2).", "A OF B(1) A", "C IN D ( I + 2 ) A"],
  ['COPY M REPLACING "a" BY -3 1 BY 2.', '"a" "A" 1 +1 01', "-3 [A] 2 +1 01"],
  ["COPY M REPLACING ==:T:== BY ==WS==.", "01 :T:-REC. 02 OLD-:T:.", "01 WS-REC . 02 OLD-WS ."],
  ["COPY M REPLACING ==5== BY ==12==.", "PIC X(5).", "PIC PIC[X(12)] ."],
  ["COPY M REPLACING ==A== BY ==COPY==.", "A", "COPY"],
];

test("COPY puts a member's text in its place, with whole text words replaced", (t) => {
  for (const [statement, text, said] of COPIES) {
    const deck = copied(statement, text);
    t.deepEqual([deck.said, deck.faults], [said, []], statement);
  }
  t.equal(readFree("COPY M OF L.", { members: { M: "A", "L/M": "B" } }).said, "B");
  t.end();
});

test("comment lines take no part in matching, and debugging lines do", (t) => {
  const members = { M: fromColumn7(" A", "* REMARK", "DB", " C") };
  t.equal(read(fromColumn7(" COPY M REPLACING ==A B C== BY ==X==."), { members }).said, "X");
  t.equal(read(fromColumn7(" COPY M REPLACING ==A C== BY ==X==."), { members }).said, "A C");
  t.equal(
    read(fromColumn7(" Z", "DCOPY M."), { members }).said,
    "Z",
    "a COPY on a debugging line gives debugging lines",
  );
  t.end();
});

test("a member's words point into the member, and its cards follow the COPY", (t) => {
  const deck = readFree("A\nCOPY M\nREPLACING C BY X.\nD", { members: { M: "B\nCOPY N.", N: "  C" } });
  const place = ({ file, line }: { file: string; line: number }) => `${file}:${line}`;
  t.deepEqual(
    deck.words.map(({ text, at }) => `${text} ${place(at)}:${at.column}`),
    ["A deck:1:1", "B M:1:1", "X N:1:3", "D deck:4:1"],
  );
  t.deepEqual(deck.cards.map(place), ["deck:1", "deck:2", "deck:3", "M:1", "M:2", "N:1", "deck:4"]);
  t.end();
});

test("REPLACE holds until the next, follows COPY, and ends with its program", (t) => {
  t.equal(
    readFree("A. REPLACE ==A== BY ==B==. A. REPLACE ==B== BY ==C==. A B. REPLACE OFF. B").said,
    "A . B . A C . B",
  );
  t.equal(copied("REPLACE ==B== BY ==C==. COPY M REPLACING A BY B.", "A").said, "C");
  t.equal(
    readFree("PROGRAM-ID. P. REPLACE ==A== BY ==B==. A. END PROGRAM P. A").said,
    "PROGRAM-ID . P . B . END PROGRAM P . A",
  );
  t.equal(readFree("MOVE REPLACE TO A").said, "MOVE REPLACE TO A");
  t.end();
});

const FAULTS: [string, string, RegExp][] = [
  ["COPY LOST. COPY LOST.", "1:1 copy-missing", /LOST\.cpy.*--library/],
  ["COPY M MOVE", "1:1 copy-format", /ends with a full stop/],
  ["COPY M REPLACING A B.", "1:18 replacing", /^BY must follow/],
  ["COPY M REPLACING A BY B MOVE C", "1:23 replacing", /must end with a full stop/],
  ["COPY M REPLACING A BY.", "1:22 replacing", /needs a word/],
  ["COPY M REPLACING ==== BY B.", "1:18 replacing", /cannot be empty/],
  ["REPLACE ==A== BY ==B.", "1:18 replacing", /no closing ==/],
  [`REPLACE ==${"A ".repeat(1001)}== BY ==B==.`, "1:9 replacing", /at most 1000 words/],
  ["A. REPLACE A BY B.", "1:4 replacing", /are pseudo-text/],
];

test("a COPY or REPLACE that cannot be obeyed draws one error, and nothing is parsed", (t) => {
  for (const [statement, fault, message] of FAULTS) {
    const deck = copied(statement, "A");
    t.deepEqual([deck.faults, deck.words], [[`deck:${fault}`], []], statement);
    t.match(deck.messages, message);
  }
  t.end();
});

test("copying always comes to an end", (t) => {
  const chain = (length: number, text: (next: string) => string) =>
    Object.fromEntries(
      Array.from({ length }, (_, n) => [`M${n}`, n + 1 < length ? text(`M${n + 1}`) : "A ".repeat(1000)]),
    );
  const cycle = readFree("COPY M.", { members: { M: "COPY N.", N: "A\nCOPY M." } });
  t.deepEqual(cycle.faults, ["N:2:1 copy-cycle"]);
  t.match(cycle.messages, /M copies N copies M/);
  const once = (next: string) => `COPY ${next}.`;
  t.deepEqual(readFree("COPY M0.", { members: chain(50, once) }).faults, []);
  t.deepEqual(readFree("COPY M0.", { members: chain(51, once) }).faults, ["M49:1:1 copy-depth"]);
  const doubling = readFree("COPY M0.", { members: chain(40, (next) => `COPY ${next}. COPY ${next}.`) });
  t.match(doubling.messages, /^This deck has over 600,000 words and cards.*COPY or REPLACE[^\n]*$/);
  t.end();
});
