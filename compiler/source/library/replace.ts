/** The REPLACE statement, which works on the text after every COPY has been obeyed. */
import type { Reading } from "../reading.ts";
import type { TextWord } from "../words/text-words.ts";
import { type Replacement, readReplacements, replaced } from "./replacing.ts";

/** Each REPLACE holds until the next, or to the end of the program. */
export function applyReplace(words: readonly TextWord[], reading: Reading): readonly TextWord[] {
  const stretches: TextWord[][] = [];
  let inForce: readonly Replacement[] = [];
  let start = 0;
  for (let place = 0; place < words.length; place++) {
    const verb = words[place];
    if (verb?.key !== "REPLACE") continue;
    const statement = readReplace(words, place, verb, reading);
    if (reading.abandoned) return [];
    if (!statement) continue;
    reading.use("replace", verb.at);
    stretches.push(replaced(words.slice(start, place), inForce, reading));
    inForce = statement.value;
    start = statement.next;
    place = start - 1;
  }
  return start === 0 ? words : [...stretches, replaced(words.slice(start), inForce, reading)].flat();
}

/** Older programs may have REPLACE as a name, so the word alone is not the statement. */
function readReplace(words: readonly TextWord[], place: number, verb: TextWord, reading: Reading) {
  const operand = words[place + 1];
  if (operand?.kind === "pseudo-text") return readReplacements(words, place + 1, verb, reading);
  if (words[place + 2]?.key === "BY" && words[place - 1]?.kind === "full-stop") {
    reading.abandon(
      "replacing",
      verb.at,
      "The operands of REPLACE are pseudo-text. Write REPLACE ==OLD== BY ==NEW==.",
    );
  }
  if (operand?.key !== "OFF") return undefined;
  const ended = words[place + 2]?.kind === "full-stop";
  if (!ended)
    reading.error("replacing", operand.at, "REPLACE OFF must end with a full stop. Put one after it.");
  return { value: [], next: place + (ended ? 3 : 2) };
}
