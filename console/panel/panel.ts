/** Brings the desk and the screen together: keys in, turns of the machine, pictures out, and one way to leave. */
import { constants } from "node:os";
import { setTimeout as sleep, setImmediate as yieldToKeys } from "node:timers/promises";
import { divertLog } from "../terminal/log.ts";
import { EXIT } from "../trouble.ts";
import type { Desk } from "./controls/desk.ts";
import type { Key } from "./controls/key.ts";
import { drawRoom } from "./drawing/room.ts";
import { Screen } from "./screen.ts";

const FRAME_MILLISECONDS = 40;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Gives the exit status. However it ends, the terminal is restored first. */
export async function attendPanel(desk: Desk): Promise<number> {
  const keys: Key[] = [];
  let status: number = EXIT.done;
  let wake = () => {};
  const onSignal = (signal: (typeof SIGNALS)[number]) => {
    status = 128 + constants.signals[signal];
    desk.quit();
    wake();
  };
  const onKey = (key: Key) => {
    keys.push(key);
    wake();
  };
  const screen = new Screen(onKey, () => wake());
  for (const signal of SIGNALS) process.on(signal, onSignal);
  divertLog((text) => desk.say(text.trim()));
  try {
    for (let turned = performance.now(); !desk.quitting; ) {
      screen.show((canvas) => drawRoom(canvas, desk));
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      if (!desk.running) {
        if (keys.length === 0) await woken;
        turned = performance.now();
      } else if (desk.session?.speed === Number.POSITIVE_INFINITY) await yieldToKeys();
      else await Promise.race([woken, sleep(Math.max(turned + FRAME_MILLISECONDS - performance.now(), 0))]);
      for (const key of keys.splice(0)) if (!desk.quitting) await desk.press(key);
      const elapsed = performance.now() - turned;
      turned += elapsed;
      await desk.turn(elapsed / 1000);
    }
    return status;
  } finally {
    screen.close();
    divertLog(undefined);
    for (const signal of SIGNALS) process.off(signal, onSignal);
    desk.session?.close();
  }
}
