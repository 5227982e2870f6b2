/** What lies on the disc: plain records, text as people save it, and our own checked format. */
import { readFileSync } from "node:fs";
import test from "tape";
import { loadProfile } from "../../../console/profiles.ts";
import { checksum } from "../../../emulator/disc/checksum.ts";
import { seal } from "../../../emulator/disc/frames.ts";
import type { FileDescription } from "../../../emulator/object/program.ts";
import { viewOf } from "../../../emulator/peripherals/transfer.ts";
import { projectPath } from "../../support/decks.ts";
import { mutatedBytes } from "../../support/mutations.ts";
import { described, discWith, KINDS, key, open, readAll, refusal, write } from "./rig.ts";

const RECORDS = ["000001ANVIL", "000002BOLT", "000003AWL", "000004CHISEL"];
const CHECKED = ["variable", "relative", "indexed"] as const;

function written(file: FileDescription, records = RECORDS) {
  const disc = discWith();
  write(disc, file, records);
  return disc;
}

test("fixed-length records lie end to end, padded with spaces", (t) => {
  t.equal(written(described(4), ["ABCD", "EF"]).bytes().toString(), "ABCDEF  ");
  for (const ending of ["", "\n", "\r\n", "\x1a"]) {
    const disc = discWith(`ABCDEFGH${ending}`);
    t.deepEqual(readAll(disc, described(4)), ["ABCD", "EFGH"], `ending ${JSON.stringify(ending)}`);
    write(disc, described(4), ["IJKL"], "extend");
    t.equal(disc.bytes().toString(), "ABCDEFGHIJKL");
  }
  t.match(
    refusal(() => readAll(discWith("ABC\nDEF\nGH\n"), described(4))),
    /^39 "stock" has 11 characters, which is not a whole number of records of 4\. .*LINE SEQUENTIAL/,
  );
  t.end();
});

test("text that has the size of fixed-length records by chance draws a warning", (t) => {
  const warnings = (contents: string) => open(discWith(contents), described(4), "input").warnings.join();
  t.match(warnings("AB\nCD\nEF\nGH\n"), /^"stock" seems to be text.*LINE SEQUENTIAL/);
  t.deepEqual(["ABC\nDEF\n", "ABCDEFGH\n", "A\0\nBCDE\n"].map(warnings), ["", "", ""]);
  t.end();
});

test("text is read the same however it was saved", (t) => {
  const lines = ["café", "", "a\tb"];
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const saved = {
    LF: "café\n\na\tb\n",
    CRLF: "café\r\n\r\na\tb\r\n",
    CR: "café\r\ra\tb\r",
    "no final newline": "café\n\na\tb",
    "Ctrl-Z": "café\r\n\r\na\tb\r\n\x1a",
    BOM: "\ufeffcafé\n\na\tb\n",
    "UTF-16LE": utf16("\ufeffcafé\r\n\r\na\tb\r\n\x1a"),
    "UTF-16BE": utf16("\ufeffcafé\n\na\tb").swap16(),
    "UTF-16 with no mark": utf16("café\n\na\tb\n"),
  };
  for (const [how, contents] of Object.entries(saved)) {
    const disc = discWith(contents);
    t.deepEqual(readAll(disc, KINDS.text), lines, how);
    write(disc, KINDS.text, ["more  "], "extend");
    t.deepEqual(readAll(disc, KINDS.text), [...lines, "more"], `${how}, extended`);
  }
  t.deepEqual(readAll(discWith(""), KINDS.text), []);
  t.end();
});

test("a line that is too long gives status 04 and one warning, and its tail is not a record", (t) => {
  const file = open(
    discWith(`ABCDEFGHIJKL    \n${"X".repeat(200_000)}\nABCDEFGHIJKLM\nEND`),
    KINDS.text,
    "input",
  );
  const reads = [1, 2, 3, 4].map(() => `${file.method.read()} ${file.record()}`);
  t.deepEqual(reads, ["0 ABCDEFGHIJKL", "4 XXXXXXXXXXXX", "4 ABCDEFGHIJKL", "0 END"]);
  t.equal(file.warnings.length, 1);
  t.match(file.warnings.join(), /^Line 2 of "stock" is longer than the 12 characters of STOCK's record/);
  t.end();
});

test("a machine with a code of its own keeps text in the host's", (t) => {
  const profile = loadProfile("mini");
  const disc = discWith("nails\t12\n");
  const file = open(disc, KINDS.text, "extend", profile);
  file.write("SCREWS 7");
  file.close();
  t.equal(disc.bytes().toString(), "nails\t12\nSCREWS 7\n");
  t.deepEqual(readAll(disc, KINDS.text, profile), ["NAILS   12", "SCREWS 7"]);
  t.match(
    refusal(() => readAll(discWith("OK\nCAFÉ\n"), KINDS.text, profile)),
    /^30 Line 2 of "stock" has "É" \(U\+00C9\) in column 4/,
  );
  t.match(
    refusal(() => readAll(discWith("ABCDEFGHIJKL"), KINDS.fixed, profile)),
    /^30 The record is not in this machine's 6-bit code/,
  );
  t.end();
});

test("a printed file is the printer's text, and reads back as lines", (t) => {
  const [disc, report] = [discWith(), described(8, { printed: true })];
  const file = open(disc, report, "output");
  file.method.print?.(file.move("TITLE"), "after", 1);
  file.method.print?.(file.move("LINE"), "after", 2);
  file.method.print?.(file.move("PAGE 2"), "after-page", 0);
  file.close();
  t.equal(disc.bytes().toString(), "TITLE\n\nLINE\n\fPAGE 2\n");
  t.deepEqual(readAll(disc, report), ["TITLE", "", "LINE", "PAGE 2"]);
  t.end();
});

test("REWRITE changes only its own record, in a file of many buffers", (t) => {
  const records = Array.from({ length: 20_000 }, (_, n) => `${n}`.padStart(12, "0"));
  const changed = (record: string, n: number) => (n % 7001 === 3 ? "X".repeat(12) : record);
  for (const kind of ["fixed", "variable", "text"] as const) {
    const disc = written(KINDS[kind], records);
    const file = open(disc, KINDS[kind], "i-o");
    for (let n = 0; n < 15_000 && file.method.read() === 0; n++)
      if (n % 7001 === 3) file.rewrite("X".repeat(12));
    file.close();
    t.equal(readAll(disc, KINDS[kind]).join(), records.map(changed).join(), kind);
  }
  t.end();
});

test("a line may be rewritten longer, but a variable-length record may not", (t) => {
  const disc = discWith("\ufeffA\r\nB\r\nC");
  const lines = open(disc, KINDS.text, "i-o");
  lines.method.read();
  lines.rewrite("LONGER");
  lines.close();
  t.equal(disc.bytes().toString(), "\ufeffLONGER\r\nB\r\nC");
  const records = open(written(KINDS.variable), KINDS.variable, "i-o");
  records.method.read();
  t.match(
    refusal(() => records.rewrite("SHORT")),
    /^44 The new record has 5 characters and the old one has 11/,
  );
  t.end();
});

test("an absent file is status 35, or 05 if it is OPTIONAL, and is created unless it is only read", (t) => {
  for (const [kind, file] of Object.entries(KINDS)) {
    t.match(
      refusal(() => open(discWith(), file, "extend")),
      /^35 There is no file "stock"/,
    );
    const outcomes = (["input", "i-o", "extend"] as const).map((mode) => {
      const disc = discWith();
      const opened = open(disc, { ...file, optional: true }, mode);
      const read = mode === "extend" ? "" : opened.method.read();
      opened.close();
      return `${opened.status} ${read} ${refusal(() => readAll(disc, file)).slice(0, 2)}`;
    });
    t.deepEqual(outcomes, ["5 10 35", "5 10 no", "5  no"], kind);
  }
  t.end();
});

test("a file that is opened with another description is status 39, and both descriptions are shown", (t) => {
  t.equal(
    refusal(() => readAll(written(KINDS.indexed), { ...KINDS.indexed, keys: [key(0, 5)] })),
    '39 "stock" was written as (indexed, record 12, key 1:6, alternate key 7:1 with duplicates, code 65/48/32), ' +
      "but this program describes it as (indexed, record 12, key 1:5, code 65/48/32). " +
      "Use the SELECT and FD of the program that wrote it.",
  );
  for (const kind of CHECKED) {
    for (const [other, file] of Object.entries(KINDS).filter(([name]) => name !== kind)) {
      t.match(
        refusal(() => readAll(written(KINDS[kind]), file)),
        /^39 /,
        `${kind} as ${other}`,
      );
      t.match(
        refusal(() => open(written(file), KINDS[kind], "extend")),
        /^39 /,
        `${other} as ${kind}`,
      );
    }
  }
  t.match(
    refusal(() => readAll(discWith("minicobol disc 2\n"), KINDS.indexed)),
    /^39 "stock" is in version 2 of the disc format, and this minicobol reads version 1/,
  );
  t.end();
});

test("alternate keys may be declared in any order", (t) => {
  const [prime, initial, second] = [key(0, 6), key(6, 1, true), key(7, 1, true)];
  const disc = written({ ...KINDS.indexed, keys: [prime, initial, second] });
  const file = open(disc, { ...KINDS.indexed, keys: [prime, second, initial] }, "input");
  file.move("      A");
  t.deepEqual([file.method.fetch?.(2), file.record()], [2, "000001ANVIL"]);
  t.end();
});

test("the checksum is CRC-32", (t) => {
  t.equal(checksum(viewOf(Buffer.from("123456789")), 0, 9, 0) >>> 0, 0xcbf43926);
  t.end();
});

test("a file that is cut at any byte, or has any bit changed, is refused", (t) => {
  for (const kind of CHECKED) {
    const whole = written(KINDS[kind]).bytes();
    const cuts = Array.from(whole, (_, at) => whole.subarray(0, at));
    const flips = Array.from(whole, (byte, at) => whole.with(at, byte ^ (1 << (at % 8))));
    const outcomes = [...cuts, ...flips].map((bytes) => refusal(() => readAll(discWith(bytes), KINDS[kind])));
    t.deepEqual(
      outcomes.filter((outcome) => !/^3[09] "stock" is /.test(outcome)),
      [],
      kind,
    );
  }
  const cut = written(KINDS.variable).bytes().subarray(0, 100);
  t.equal(
    refusal(() => open(discWith(cut), KINDS.variable, "extend")),
    '30 "stock" is damaged at byte 100: it has no end mark. Restore it from a copy, or write it afresh.',
  );
  t.end();
});

/** Makes the checksums right again, so that the damage reaches the code behind them. */
function resealed(bytes: Uint8Array) {
  const view = viewOf(bytes);
  for (let at = "minicobol disc 1\n".length; at + 8 <= bytes.length; ) {
    const next = at + 8 + Math.max(0, view.getInt32(at + 4));
    if (next <= bytes.length) seal(view, at, view.getInt32(at + 4), at);
    at = next;
  }
  return bytes;
}

test("a mutated file is read and extended, or refused with a file status", (t) => {
  for (const [kind, file] of Object.entries(KINDS)) {
    const outcomes = new Set<string>();
    for (const bytes of mutatedBytes(written(file).bytes(), 200)) {
      const disc = discWith(resealed(bytes));
      outcomes.add(refusal(() => readAll(disc, file)));
      outcomes.add(refusal(() => write(disc, file, ["000009ADZE"], "extend")));
    }
    const unclear = [...outcomes].filter((outcome) => !/^(no error|3[09] "stock" [ -~]+\.)$/.test(outcome));
    t.deepEqual(unclear, [], kind);
  }
  t.end();
});

test("the frozen samples of version 1 still open", (t) => {
  const frozen = (kind: string) => readFileSync(projectPath(`tests/frozen/disc-1.${kind}`));
  for (const kind of CHECKED) {
    const disc = discWith(frozen(kind));
    t.deepEqual(readAll(disc, KINDS[kind]), RECORDS, kind);
  }
  const file = open(discWith(frozen("indexed")), KINDS.indexed, "input");
  file.move("      A");
  t.deepEqual(
    [file.method.fetch?.(1), file.record()],
    [2, "000003AWL"],
    "duplicates keep their order of writing",
  );
  t.end();
});

test("each transfer takes machine time, and a read by key takes an access", (t) => {
  const file = open(written(KINDS.indexed), KINDS.indexed, "input");
  const timed = (act: () => unknown) => {
    const before = file.processor.seconds;
    act();
    return (file.processor.seconds - before) * 1000;
  };
  const access = file.processor.profile.speeds.discAccessMilliseconds;
  const [next, keyed] = [timed(() => file.method.read()), timed(() => file.method.fetch?.(0))];
  t.ok(next > 0 && next < access / 10, `${next} ms`);
  t.ok(Math.abs(keyed - next - access) < 0.01, `${keyed} ms`);
  t.end();
});

test("stepping back takes back reads, writes and rewrites", (t) => {
  for (const [kind, description] of Object.entries(KINDS)) {
    const disc = discWith();
    const output = open(disc, description, "output");
    output.write("000001ANVIL");
    const unwrite = output.method.mark();
    for (let n = 2; n < 10_000; n++) output.write(`${n}`.padStart(6, "0").padEnd(12, "X"));
    unwrite();
    output.write("000002BOLT");
    output.close();
    const update = open(disc, description, "i-o");
    const unread = update.method.mark();
    update.method.read();
    update.rewrite("000001WRONG");
    unread();
    update.method.read();
    update.method.read();
    update.rewrite("000002BELT");
    update.close();
    const records = readAll(disc, description).map((record) => record.trimEnd());
    t.deepEqual(records, ["000001ANVIL", "000002BELT"], kind);
  }
  t.end();
});
