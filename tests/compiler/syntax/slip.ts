/** Makes one slip at a time in a sound deck, and checks the one message that it draws. */
import type { Test } from "tape";
import { machineRoom, type Setting } from "../../support/machine-room.ts";

/** The text to change, what it becomes, and the message, which belongs on the changed text's first line. */
export type Slip = readonly [old: string, text: string, message: RegExp];

export const slipsIn = (deck: string, setting: Setting) => (rows: readonly Slip[]) => (t: Test) => {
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
};
