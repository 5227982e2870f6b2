/** Makes one slip at a time in a sound deck, and checks the one message that it draws. */
import { machineRoom } from "../../support/machine-room.ts";

/** Each row is the text to change, what it becomes, and the message. It belongs on the changed text's first line. */
export function checkSlips(t, deck, setting, rows) {
  for (const [old, text, message] of rows) {
    const line = deck.slice(0, deck.indexOf(old)).split("\n").length;
    const slipped = deck.replace(old, () => text.replaceAll(" / ", "\n           "));
    const { diagnostics } = machineRoom(slipped, setting);
    t.deepEqual(
      diagnostics.map((each) => each.line),
      [line],
      `${text}: once, on its line`,
    );
    t.match(diagnostics[0]?.message ?? "", message, text);
  }
  t.end();
}
