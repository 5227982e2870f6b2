/** No output of a run overwrites anything that the run reads or keeps. */
import test from "tape";
import { hostStorage } from "../../../console/running/host-room.ts";
import { Desk } from "../../support/command.ts";
import { cobol85 } from "../../support/machine-room.ts";

test("the printout, the punch and the listing may not be a reel, or a file that the program ASSIGNs", async (t) => {
  const desk = new Desk({ stock: "PRECIOUS" });
  const { profile, program } = cobol85({ select: 'SELECT F ASSIGN "stock".', files: "FD F.\n01 R PIC X." });
  const path = desk.path("stock");
  for (const output of ["printer", "punch", "listing"]) {
    const setUp = (options: object) => () =>
      hostStorage(profile, [], { [output]: path, ...options }, program);
    t.throws(setUp({ disc: desk.folder }), /would overwrite the disc file/, output);
    t.throws(setUp({ tape: [`TAPE1=${path},ring`] }), /would overwrite the reel/, output);
    t.throws(setUp({ reply: [`mount ${path}`] }), /would overwrite the reel/, output);
  }
});

test("cards that come on standard input are guarded as a named file is", async (t) => {
  const desk = new Desk({ cards: "PRECIOUS" }).copy("decks/acceptance/load.cob");
  const complaint = (options: string) => desk.minicobol(`run load.cob ${options} < cards`).stderr;
  t.match(complaint("--language cobol85 --printer cards"), /would overwrite the cards, standard input/);
  t.match(complaint("--cards - --tape TAPE1=cards,ring"), /this run uses standard input for something else/);
  t.equal(desk.read("cards"), "PRECIOUS");
});
