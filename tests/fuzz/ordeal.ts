/** Everything that the product does with a source deck. Whatever the deck, none of it may throw. */
import { listing } from "../../compiler/listing/listing.ts";
import { flagger } from "../../compiler/standards/flagger.ts";
import { judge } from "../../compiler/standards/verdict.ts";
import { machineRoom, type Setting } from "../support/machine-room.ts";

const CYCLES = 200_000;
/** What a message shows when the program that made it has lost track. */
const SLIP = /\bundefined\b(?!-)|\bNaN\b|\[object /;

export interface Case {
  readonly decks: readonly string[];
  readonly setting?: Setting;
  readonly cards?: string;
}

/** Gives how far the deck got. */
export function ordeal({ decks, setting, cards = "" }: Case): "refused" | "failed" | "finished" {
  const room = machineRoom(decks, setting);
  const { compilation, messages } = room;
  if (SLIP.test(messages + listing(compilation))) throw new Error(`A garbled message:\n${messages}`);
  const faulty = room.diagnostics.some(({ severity }) => severity === "error");
  if (faulty === Boolean(compilation.object)) throw new Error("Errors and the object program disagree.");
  if (faulty) {
    flagger(compilation)("spirit");
    return "refused";
  }
  judge(flagger(compilation));
  const { fault, report } = room
    .cards(cards)
    .run({ timeLimit: (CYCLES * room.profile.speeds.cycleMicroseconds) / 1e6 + deviceSeconds(room.profile) });
  if (SLIP.test(report)) throw new Error(`A garbled report:\n${report}`);
  return fault ? "failed" : "finished";
}

/** Time enough to read and print a few dozen cards. */
const deviceSeconds = ({ speeds }) => (40 * 60) / speeds.cardsReadPerMinute;
