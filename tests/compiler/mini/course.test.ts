/** The decks that come with the project are clean Mini-COBOL, and those of the course print what they should. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import test from "tape";
import { acceptance, projectPath } from "../../support/decks.ts";
import { machineRoom } from "../../support/machine-room.ts";

const course = (name: string) => projectPath(`decks/course/${name}`);
const read = (name: string) => readFileSync(course(name), "utf8");

for (const deck of readdirSync(course("")).filter((name) => name.endsWith(".cob"))) {
  test(`${deck} draws no diagnostic, and prints its printout`, (t) => {
    const room = machineRoom(read(deck));
    const cards = deck.replace(".cob", ".cards");
    if (existsSync(course(cards))) room.cards(read(cards));
    t.equal(room.messages, "");
    t.equal(room.run().paper, read(deck.replace(".cob", ".printed")));
    t.end();
  });
}

test("the acceptance decks draw no diagnostic", (t) => {
  for (const name of ["payroll", "loans", "sieve", "load", "update"]) {
    t.equal(machineRoom(acceptance(`${name}.cob`)).messages, "", name);
  }
  t.end();
});
