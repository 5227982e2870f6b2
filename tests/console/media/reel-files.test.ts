/** Reels in host files: nothing is lost, and no reel harms another file. */
import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import test from "tape";
import { type RackRules, reelFiles } from "../../../console/media/reel-files.ts";
import type { Reel } from "../../../emulator/tape/reel.ts";
import { Desk } from "../../support/command.ts";
import { ascii } from "../../support/tape-images.ts";

function library(rules: RackRules = {}) {
  const desk = new Desk({ "a.tap": "OLD REEL", "pay.cob": "SOURCE" });
  const rack = reelFiles({ folder: desk.folder, otherFiles: [desk.path("pay.cob")], ...rules });
  return { desk, rack, files: () => readdirSync(desk.folder).sort() };
}

function contentsOf(reel: Reel): string {
  const bytes = new Uint8Array(reel.size);
  reel.read(0, bytes);
  return new TextDecoder().decode(bytes);
}

test("a file that exists has no ring unless it is given one, and a scratch reel has", (t) => {
  const { rack } = library();
  const rings = [rack.fetch("a.tap", false), rack.fetch("a.tap", true), rack.fetch("new.tap", false)];
  t.deepEqual(
    rings.map(({ ring }) => ring),
    [false, true, true],
  );
  t.end();
});

test("a reel replaces its file only when it is committed, and keeps the file's mode", (t) => {
  const { desk, rack, files } = library();
  chmodSync(desk.path("a.tap"), 0o640);
  const reel = rack.fetch("a.tap", true);
  reel.write(4, ascii("TAPE AND MORE"));
  reel.write(8, ascii("!"));
  t.deepEqual([desk.read("a.tap"), desk.read("a.tap.partial")], ["OLD REEL", "OLD TAPE!"]);
  reel.commit();
  t.deepEqual([desk.read("a.tap"), contentsOf(reel)], ["OLD TAPE!", "OLD TAPE!"]);
  t.equal(statSync(desk.path("a.tap")).mode & 0o777, 0o640);
  reel.write(0, ascii("SPOILT"));
  rack.close();
  t.deepEqual([desk.read("a.tap"), files()], ["OLD TAPE!", ["a.tap", "pay.cob"]]);
  t.end();
});

test("a link is written through, and a link left as the .partial is not", (t) => {
  const { desk, rack } = library();
  symlinkSync("a.tap", desk.path("link.tap"));
  desk.write("precious", "PRECIOUS");
  symlinkSync("precious", desk.path("a.tap.partial"));
  const reel = rack.fetch("link.tap", true);
  reel.write(0, ascii("NEW"));
  reel.commit();
  t.deepEqual([desk.read("a.tap"), desk.read("precious")], ["NEW", "PRECIOUS"]);
  t.ok(lstatSync(desk.path("link.tap")).isSymbolicLink());
  t.end();
});

test("of two runs that write one reel, the one that was overtaken commits nothing", (t) => {
  const { desk, rack } = library();
  const [first, second] = [rack.fetch("a.tap", true), rack.fetch("a.tap", true)];
  first.write(0, ascii("FIRST"));
  second.write(0, ascii("SEC"));
  t.throws(() => first.commit(), /another run has written a.tap/);
  first.discard();
  t.equal(desk.read("a.tap"), "OLD REEL");
  second.commit();
  t.equal(desk.read("a.tap"), "SEC");
  first.write(8, ascii("EXTENDED"));
  t.throws(
    () => first.commit(),
    /another run has written a.tap/,
    "even if it began to write only afterwards",
  );
  first.discard();
  t.end();
});

test("one file on two drives is refused under any of its names", (t) => {
  const { desk, rack } = library();
  symlinkSync("a.tap", desk.path("soft.tap"));
  linkSync(desk.path("a.tap"), desk.path("hard.tap"));
  symlinkSync("new.tap", desk.path("dangling.tap"));
  const pairs = [
    ["a.tap", "./a.tap"],
    ["a.tap", "soft.tap"],
    ["a.tap", "hard.tap"],
    ["new.tap", "dangling.tap"],
  ];
  for (const names of pairs) {
    const loadings = names.map((name, n) => ({ drive: n + 1, name, ring: false }));
    t.throws(() => rack.load(loadings), /is on TAPE1 and on TAPE2/, names.join(" and "));
  }
  t.end();
});

test("what is not a reel, or is outside the library, cannot be mounted", (t) => {
  const { desk, rack } = library();
  mkdirSync(desk.path("folder"));
  symlinkSync(new Desk().folder, desk.path("elsewhere"));
  linkSync(desk.path("pay.cob"), desk.path("alias.tap"));
  t.throws(() => rack.fetch("alias.tap", true), /this run uses .*pay.cob for something else/);
  t.throws(() => rack.fetch("folder", true), /is a folder/);
  t.throws(
    () => rack.fetch("fodler/b.tap", false),
    /cannot mount fodler.b.tap: there is no such file or folder/,
  );
  t.throws(() => rack.fetch("a.tap.partial", false), /an unfinished run left behind/);
  for (const name of ["../b.tap", "elsewhere/b.tap", new Desk().path("b.tap")]) {
    t.throws(() => rack.fetch(name, false), /is outside the tape library/);
  }
  t.end();
});

test("WORK reels, and the reels of a rack that never writes, last only as long as the rack", (t) => {
  for (const work of [true, false]) {
    const { desk, rack, files } = library({ neverWrite: !work });
    const [reel] = rack.load([{ drive: 1, name: "a.tap", ring: true, work }]).values();
    reel?.write(0, ascii("NEW"));
    reel?.commit();
    t.equal(contentsOf(rack.fetch("a.tap", false)), "NEW");
    rack.close();
    t.deepEqual([desk.read("a.tap"), files()], ["OLD REEL", ["a.tap", "pay.cob"]]);
  }
  t.end();
});
