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

type Signal = (typeof SIGNALS)[number];

/** Gives the exit status. However it ends, the terminal is restored and the session's files are put away. */
export async function attendPanel(desk: Desk): Promise<number> {
  const keys: Key[] = [];
  let signalled: Signal | undefined;
  let wake = () => {};
  const onSignal = (signal: Signal) => {
    signalled = signal;
    desk.quit();
    wake();
  };
  const onKey = (key: Key) => {
    keys.push(key);
    wake();
  };
  const screen = new Screen({ onKey, onResize: () => wake(), onHangUp: () => onSignal("SIGHUP") });
  for (const signal of SIGNALS) process.on(signal, onSignal);
  divertLog((text) => desk.say(text.trim()));
  try {
    for (let turned = performance.now(); !desk.quitting; ) {
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      screen.show((canvas) => drawRoom(canvas, desk));
      if (!desk.running) {
        if (keys.length === 0) await woken;
        turned = performance.now();
      } else if (desk.session?.speed === Number.POSITIVE_INFINITY) await yieldToKeys();
      else await Promise.race([woken, sleep(Math.max(turned + FRAME_MILLISECONDS - performance.now(), 0))]);
      // What a key has done is shown before the machine has another turn.
      if (keys.length > 0) {
        for (const key of keys.splice(0)) if (!desk.quitting) await desk.press(key);
        continue;
      }
      const elapsed = performance.now() - turned;
      turned += elapsed;
      await desk.turn(elapsed / 1000);
    }
  } finally {
    screen.close();
    divertLog(undefined);
    desk.session?.close();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
  // Node aborts if it is left to exit by itself from a terminal that has gone.
  if (signalled === "SIGHUP") process.kill(process.pid, signalled);
  return signalled ? 128 + constants.signals[signalled] : EXIT.done;
}
