/** The disc as a folder of the host's: names, locks, and a disc that fills. */
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { hostname } from "node:os";
import { join } from "node:path";
import test from "tape";
import { discFolder } from "../../../console/media/disc-folder.ts";
import { described, KINDS, open, readAll, refusal, write } from "../../emulator/disc/rig.ts";
import { Desk } from "../../support/command.ts";
import { cobol85 } from "../../support/machine-room.ts";

function scratch() {
  const outer = new Desk().folder;
  const folder = join(outer, "disc");
  fs.mkdirSync(folder);
  return {
    outer,
    folder,
    at: (...names: string[]) => join(folder, ...names),
    listed: () => fs.readdirSync(folder),
  };
}

const named = (name: string) =>
  described(12, { organization: "line-sequential", assignment: { device: "disc", name } });
const numbered = (from: number, count: number) =>
  Array.from({ length: count }, (_, n) => `${from + n}`.padStart(6, "0").padEnd(12, "X"));

test("a name cannot leave the folder", (t) => {
  const { outer, folder, at } = scratch();
  fs.writeFileSync(join(outer, "private"), "mine\n");
  fs.symlinkSync(join(outer, "private"), at("link"));
  fs.symlinkSync(join(outer, "unborn"), at("dangling"));
  fs.symlinkSync(outer, at("up"));
  for (const name of [
    "../private",
    join(outer, "private"),
    "link",
    "dangling",
    "up/private",
    "a/../../b",
    "",
  ]) {
    for (const mode of ["input", "output"] as const) {
      t.match(
        refusal(() => open(discFolder(folder), named(name), mode)),
        /^37 ".*" is not inside the disc's folder/,
      );
    }
  }
  t.deepEqual(fs.readdirSync(outer), ["disc", "private"]);
  t.equal(fs.readFileSync(join(outer, "private"), "utf8"), "mine\n");
  t.end();
});

test("subfolders and links inside the folder work, and a file keeps its permissions", (t) => {
  const { folder, at } = scratch();
  fs.mkdirSync(at("data"));
  fs.writeFileSync(at("data", "stock"), "OLD\n", { mode: 0o600 });
  fs.symlinkSync("data/stock", at("current"));
  write(discFolder(folder), named("current"), ["NEW"]);
  t.equal(fs.readFileSync(at("data", "stock"), "utf8"), "NEW\n");
  t.equal(fs.statSync(at("data", "stock")).mode & 0o777, 0o600);
  t.deepEqual(fs.readdirSync(at("data")), ["stock"]);
  t.match(
    refusal(() => open(discFolder(folder), named("data"), "input")),
    /^37 "data" is a folder or a device/,
  );
  t.match(
    refusal(() => open(discFolder(folder), named("nowhere/stock"), "output")),
    /^30 "nowhere\/stock" cannot be written: there is no such file or folder/,
  );
  t.end();
});

test("the run's own inputs can be read but not written, under any name", (t) => {
  const { folder, at } = scratch();
  fs.writeFileSync(at("pay.cob"), "SOURCE\n");
  fs.linkSync(at("pay.cob"), at("alias"));
  const disc = discFolder(folder, [at("pay.cob")]);
  t.deepEqual(readAll(disc, named("pay.cob")), ["SOURCE"]);
  for (const name of ["pay.cob", "./pay.cob", "alias"]) {
    t.match(
      refusal(() => open(disc, named(name), "output")),
      /^37 .* is one of the files that this run was given/,
    );
  }
  t.end();
});

test("a file has one writer, and readers see it as it was at its last CLOSE", (t) => {
  const { folder, listed } = scratch();
  const disc = discFolder(folder);
  write(disc, KINDS.text, ["OLD"]);
  const writer = open(disc, KINDS.text, "output");
  for (const record of numbered(1, 10_000)) writer.write(record);
  t.match(
    refusal(() => open(disc, KINDS.text, "extend")),
    /^93 "stock" is being written by this run/,
  );
  t.deepEqual(readAll(disc, KINDS.text), ["OLD"]);
  writer.close();
  t.equal(readAll(disc, KINDS.text).length, 10_000);
  t.deepEqual(listed(), ["stock"]);
  t.end();
});

test("another host's claim holds for an hour, and one whose process number has been reused does not hold", (t) => {
  const { folder, at, listed } = scratch();
  const writing = () => refusal(() => write(discFolder(folder), KINDS.text, ["NEW"]));
  fs.mkdirSync(at(".stock.lock"));
  fs.writeFileSync(at(".stock.lock", "7.1@elsewhere"), "");
  t.match(writing(), /^93 "stock" is being written by process 7 on another host/);
  fs.utimesSync(at(".stock.lock", "7.1@elsewhere"), 0, Date.now() / 1000 - 3601);
  if (process.platform === "linux") {
    fs.writeFileSync(at(".stock.lock", `${process.ppid}.0@${encodeURIComponent(hostname())}`), "");
  }
  t.equal(writing(), "no error");
  t.deepEqual(listed(), ["stock"]);
  t.end();
});

test("a failed run leaves the old file, and what it wrote as a .partial beside it", (t) => {
  const { folder, at, listed } = scratch();
  write(discFolder(folder), KINDS.text, ["OLD"]);
  const { warnings } = cobol85({
    select: 'SELECT F ASSIGN "stock" LINE SEQUENTIAL.',
    files: "FD F.\n01 R PIC XXX.",
    procedure: 'OPEN OUTPUT F WRITE R FROM "NEW" READ F.',
  })
    .disc(discFolder(folder))
    .run();
  t.match(warnings.join(), /F was not closed, so "stock" is as it was before the OPEN.*in "stock.partial"/);
  t.deepEqual(listed(), ["stock", "stock.partial"]);
  t.deepEqual(
    listed().map((name) => fs.readFileSync(at(name), "utf8")),
    ["OLD\n", "NEW\n"],
  );
  t.end();
});

test("a log that is extended a line at a time keeps them all", (t) => {
  const { folder } = scratch();
  const records = numbered(1, 330);
  write(discFolder(folder), KINDS.text, records.slice(0, 300));
  for (const record of records.slice(300)) write(discFolder(folder), KINDS.text, [record], "extend");
  t.deepEqual(readAll(discFolder(folder), KINDS.text), records);
  t.end();
});

const NEED_ROOM = ["mkdirSync", "writeFileSync", "copyFileSync", "writeSync", "renameSync"] as const;

/** From the host's `calls`th request for room onwards, the disc is full. The write that fills it is half done. */
function withRoomFor(calls: number, act: () => void): string {
  const real = Object.fromEntries(NEED_ROOM.map((name) => [name, fs[name]]));
  const replace = (functions: object) => {
    Object.assign(fs, functions);
    syncBuiltinESMExports();
  };
  let left = calls;
  for (const [name, call] of Object.entries(real)) {
    const rationed = (...args: unknown[]) => {
      if (left-- > 0) return Reflect.apply(call, fs, args);
      if (name === "writeSync") Reflect.apply(call, fs, args.with(3, Number(args[3]) >> 1));
      throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
    };
    replace({ [name]: rationed });
  }
  try {
    return refusal(act);
  } finally {
    replace(real);
  }
}

test("wherever the disc fills, the status is 34 and the file is as it was at its last CLOSE", (t) => {
  const old = numbered(1, 3);
  for (const [kind, file] of Object.entries(KINDS)) {
    for (const added of [numbered(4, 1), numbered(4, 6000)]) {
      const { folder, listed } = scratch();
      const disc = discFolder(folder);
      write(disc, file, old);
      const outcomes = new Set();
      for (let calls = 0; ; calls++) {
        const outcome = withRoomFor(calls, () => write(disc, file, added, "extend"));
        if (outcome === "no error") break;
        outcomes.add(`${outcome} ${listed()} ${readAll(disc, file)}`);
      }
      const expected = `34 "stock" cannot be written: the disc is full. It is left as it was. stock ${old}`;
      t.deepEqual([...outcomes], [expected], kind);
      t.equal(readAll(disc, file).length, old.length + added.length);
    }
  }
  t.end();
});
