/** The profiles that we ship, and those that users write. */
import { readdirSync, readFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import test from "tape";
import { orderInWords } from "../../../compiler/quirks/collating.ts";
import { loadProfile, profileNames } from "../../../console/profiles.ts";
import { Trouble } from "../../../console/trouble.ts";
import { fileSchema } from "../../../emulator/profile/schema.ts";
import { Desk } from "../../support/command.ts";
import { projectPath } from "../../support/decks.ts";
import { mutatedTexts } from "../../support/mutations.ts";

const read = (path) => readFileSync(projectPath(path), "utf8");
const desk = new Desk();

function complaintOf(text) {
  try {
    loadProfile(desk.write("my.yaml", text).path("my.yaml"));
    return "";
  } catch (error) {
    if (!(error instanceof Trouble)) throw error;
    return error.message.replaceAll(`${desk.folder}/`, "");
  }
}

test("each machine has its own code, core and word", async (t) => {
  const facts = (id) => {
    const { code, core, charactersPerWord } = loadProfile(id);
    return [code.bits, code.codeOf("A"), code.space, orderInWords(code), core, charactersPerWord];
  };
  t.equal(profileNames().length, 13);
  t.deepEqual(facts("mini"), [6, 33, 0, "space, digits, letters", 8192, 4]);
  t.deepEqual(facts("ict-compact"), [6, 0o41, 0o20, "digits, space, letters", 65536, 4]);
  t.deepEqual(facts("ict-rapidwrite"), [6, 11, 0, "space, digits, letters", 12000, 6]);
  t.deepEqual(facts("honeywell-l"), [6, 0o21, 0o15, "digits, space, letters", 32768, 1]);
  t.deepEqual(facts("ge-400"), [6, 0o21, 0o20, "digits, space, letters", 131072, 4]);
  t.deepEqual(facts("ge-115"), [8, 0x51, 0x50, "digits, space, letters", 8192, 1]);
  t.deepEqual(facts("gamma-30"), [6, 0o21, 0o12, "digits, space, letters", 20000, 2]);
  t.deepEqual(facts("ibm-360-30"), [8, 0xc1, 0x40, "space, letters, digits", 65536, 4]);
  t.deepEqual(facts("spirit"), [8, 65, 32, "space, digits, letters", 16777216, 4]);
});

test("space is lower than A and Z is highest on every machine, as chapter 7 demands", async (t) => {
  for (const id of profileNames()) {
    const codes = [...loadProfile(id).code.encode(" ABCDEFGHIJKLMNOPQRSTUVWXYZ")];
    t.deepEqual(
      codes,
      [...new Set(codes)].sort((a, b) => a - b),
      id,
    );
  }
});

test("a profile inherits all that it does not say, through a chain of files", async (t) => {
  desk.write("site/base.yaml", "extends: ict-1300\ncore: 9600\nquirks:\n  go-to-only: false\n");
  desk.write("site/ours.yaml", "extends: base.yaml\nspeeds:\n  lines-per-minute: 300\n");
  const { id, name, core, speeds, quirks } = loadProfile(desk.path("site/ours.yaml"));
  t.deepEqual([id, name, core], ["ours", "ours", 9600]);
  t.deepEqual([speeds.linesPerMinute, speeds.cardsReadPerMinute], [300, 600]);
  t.deepEqual([quirks.goToOnly, quirks.countWord], [false, true]);
  t.equal(loadProfile("ict-1300", { core: 8192 }).core, 8192);
});

test("a frozen profile of format 1 is still read", async (t) => {
  const { name, core, code, tape, names, quirks } = loadProfile(projectPath("tests/frozen/profile-1.yaml"));
  t.deepEqual([name, core, names.tapes[5]], ["Polytechnic 1903", 32768, ["MT 5"]]);
  t.deepEqual([...code.encode("AZ 9'")], [0x10, 0x29, 0x2a, 0x34, 0x82]);
  t.deepEqual([tape.reelFeet, tape.labels.date], [1200, [21, 25]]);
  t.deepEqual([quirks.wordLength, quirks.countWord, quirks.pointNeedsV], [4, false, true]);
  t.equal(quirks.figurativeSpelling.get("ZERO"), "ZEROES");
});

test("a mistake is reported with its line and key", async (t) => {
  const labels = read("machines/mini.yaml").match(/^labels:.*?\n\n/ms)[0];
  for (const [text, expected] of [
    [
      "speeds:\n  lines-per-minut: 3",
      "2:3: error: speeds.lines-per-minut is not a key of a profile. Did you mean lines-per-minute?",
    ],
    ["name: X\ncore: lots", "2:1: error: core must be a number from 256 to 16777216."],
    ["core: { value: 9000.5 }", "1:9: error: core.value must be a whole number."],
    ["quirks:\n  go-to-only: yes", "2:3: error: quirks.go-to-only must be true or false."],
    ["format: 2", "1:1: error: format must be 1; a later format needs a later minicobol."],
    ["core: 9000\ncore: 8000", "2:1: error: core is given twice. Keep one."],
    ["core: 9000\n---\ncore: 8000", "2:1: error: A file may hold only one profile."],
    ["names:\n  punch: [READER]", "2:3: error: names.punch has READER, which is already in use."],
    [
      "code:\n  bits: 6\n  graphics:\n    - ABC\n    - DA",
      '5:7: error: code.graphics[1] has "A" for the second time.',
    ],
    [labels.replace("[41, 45]", "[39, 45]"), "8:3: error: labels.date overlaps labels.reel-number."],
    [
      "quirks:\n  figurative-spelling: { ZERO: ZERO }",
      "2:26: error: quirks.figurative-spelling.ZERO demands ZERO, which is itself refused.",
    ],
    [
      "\nextends: gone.yaml",
      "2:1: error: extends cannot be followed. The profile gone.yaml cannot be read: there is no such file or folder.",
    ],
  ]) {
    t.equal(complaintOf(text), `my.yaml:${expected}`);
  }
  t.match(complaintOf("extends: ict-190"), /^my.yaml:1:1: .*Did you mean ict-1900\?/);
  desk.write("other.yaml", "name: Other\nextends: my.yaml\n");
  t.match(
    complaintOf("extends: other.yaml"),
    /^other.yaml:2:1: error: extends makes a cycle: my.yaml extends other.yaml extends my.yaml/,
  );
});

test("size, nesting and aliases have limits", async (t) => {
  t.match(complaintOf(`# ${"x".repeat(70_000)}`), /at most 65536 characters/);
  t.match(complaintOf(`core: ${"[".repeat(60_000)}`), /nested too deeply/);
  const laughs = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`);
  t.match(complaintOf(["k0: &k0 [ha]", ...laughs].join("\n")), /aliases/);
});

test("a damaged profile is either read or refused with its place", async (t) => {
  const complaints = ["tests/frozen/profile-1.yaml", "machines/ge-115.yaml"].flatMap((path) =>
    [...mutatedTexts(read(path), 40)].map(complaintOf),
  );
  t.deepEqual(
    complaints.filter((text) => !/^$|^my\.yaml(:\d+:\d+: error: | )/.test(text)),
    [],
  );
  t.ok(complaints.some(Boolean));
});

test("the published JSON Schema is that of the keys (scripts/publish-schema.ts rewrites it)", async (t) => {
  t.deepEqual(JSON.parse(read("machines/profile.schema.json")), toJsonSchema(fileSchema()));
});

test("no code tests a machine's name", async (t) => {
  const real = profileNames().filter((id) => id !== "mini" && id !== "spirit");
  const naming = new RegExp(`["'\`](${real.join("|")})["'\`]|\\.id\\s*[!=]==?\\s*["'\`]`);
  const guilty = ["compiler", "console", "emulator"]
    .flatMap((folder) =>
      readdirSync(projectPath(folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((path) => /(?<!\.generated)\.ts$/.test(path) && naming.test(read(path)));
  t.deepEqual(guilty, []);
});
