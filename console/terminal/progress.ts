/** Lets someone at a terminal see that a long run is alive. */
import type { Figures } from "../reports/closing.ts";
import { showProgress } from "./log.ts";
import { clock, counted } from "./text.ts";

const FIRST_AFTER_MILLISECONDS = 1000;
const THEN_EVERY_MILLISECONDS = 250;
/** A longer gap between two calls was spent waiting for the user, not running. */
const LONGEST_SLICE_MILLISECONDS = 100;

/** `printsOnScreen`: fresh paper is sign enough of life. */
export function progressMeter(name: string, printsOnScreen: boolean): (figures: Figures) => void {
  let [last, due, lines] = [Date.now(), FIRST_AFTER_MILLISECONDS, 0];
  return ({ seconds, cardsRead, linesPrinted }) => {
    const time = Date.now();
    due -= Math.min(time - last, LONGEST_SLICE_MILLISECONDS);
    if (printsOnScreen && linesPrinted > lines) due = FIRST_AFTER_MILLISECONDS;
    [last, lines] = [time, linesPrinted];
    if (due > 0) return;
    due = THEN_EVERY_MILLISECONDS;
    const counts = `${counted(cardsRead, "card")} read, ${counted(linesPrinted, "line")} printed`;
    showProgress(`${clock(seconds)} ${name} is running: ${counts}. Ctrl-C stops it.`);
  };
}
