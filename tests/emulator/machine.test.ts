/** Stepping the whole machine back: cards, paper, log and reels. */
import fc from "fast-check";
import test from "tape";
import { acceptance } from "../support/decks.ts";
import { machineRoom } from "../support/machine-room.ts";
import { reel, shortReels, writer } from "./tape/tape-programs.ts";

type Room = ReturnType<typeof machineRoom>;

/** Runs an order at a time. After `detour` orders it goes `length` further, and is then put back. */
function runWithDetour(testRoom: Room, detour: number, length: number) {
  const { room, machine } = testRoom.load();
  const { core } = machine.processor;
  const step = () => {
    const stop = machine.step();
    if (stop.kind === "waiting") machine.reply(stop.question.topic === "stop" ? "GO" : "MOUNT more.tap");
    return stop.kind === "paused" || stop.kind === "waiting";
  };
  for (let n = 0; n < detour; n++) step();
  const [undo, saved, { limit }] = [machine.mark(), core.characters.slice(), machine];
  for (let n = 0; n < length; n++) step();
  if (machine.limit === limit) {
    undo?.();
    core.storing(0, saved.length);
    core.characters.set(saved);
  }
  while (step());
  const images = [...room.reels.values(), room.rack.fetch("more.tap")].map(({ image }) => image.join());
  return JSON.stringify([
    room.paper.text,
    room.typewriter.pieces,
    images,
    machine.processor.cycles,
    machine.reader.cardsRead,
  ]);
}

function update() {
  const stock = reel();
  machineRoom(acceptance("load.cob")).cards(acceptance("load.cards")).mount("TAPE1", stock).run();
  const room = machineRoom(acceptance("update.cob")).cards(acceptance("update.cards")).mount("TAPE1", stock);
  return () => room.mount("TAPE2", reel(undefined, "b.tap"));
}

function twoReels() {
  const room = writer({}, { machine: shortReels() }).cards(..."ABCDEF");
  return () => room.mount("TAPE1", reel());
}

test("going forward and back again changes nothing that comes out", (t) => {
  for (const [fresh, orders] of [
    [update(), 250],
    [twoReels(), 40],
  ] as const) {
    const straight = runWithDetour(fresh(), 0, 0);
    const law = fc.property(
      fc.nat(orders),
      fc.nat(orders),
      (detour, length) => runWithDetour(fresh(), detour, length) === straight,
    );
    t.doesNotThrow(() => fc.assert(law, { seed: 1969, numRuns: 60 }));
  }
  t.end();
});

test("a reel that has been closed to its file is the limit", (t) => {
  const { machine } = writer().cards("NUT").mount("TAPE1", reel()).load();
  while (machine.reader.cardsRead === 0) machine.step();
  t.equal(machine.limit, undefined);
  machine.run(Infinity);
  t.deepEqual(machine.limit, { reason: "a.tap was closed to its file" });
  t.end();
});
