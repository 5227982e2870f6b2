/** The terminal as the console typewriter, and whoever sits at it as the operator. */
import type { TypedLine } from "../../emulator/room.ts";
import type { Question } from "../../emulator/stop.ts";
import { isTerminal, readOrInterrupt, STANDARD_ERROR, STANDARD_INPUT } from "../media/descriptors.ts";
import { attempt } from "../trouble.ts";
import { logPainted } from "./log.ts";
import { clock, harmless } from "./text.ts";

const LONGEST_TYPED_LINE = 4096;

/** A line of the console log. The operator's own are marked. */
export function logLine({ seconds, from, text }: TypedLine): string {
  return `${clock(seconds)} ${from === "operator" ? "> " : ""}${text}`.trimEnd();
}

/** Nobody is there unless the question can be seen and the answer typed, or once Ctrl-D has been typed. */
export function terminalOperator(): (question: Question) => string | undefined {
  let present = isTerminal(STANDARD_INPUT) && isTerminal(STANDARD_ERROR);
  return ({ replies }) => {
    if (!present) return undefined;
    logPainted(harmless(`${replies.join(" | ")}> `));
    const typed = Buffer.alloc(LONGEST_TYPED_LINE);
    const count = attempt("read", "the terminal", () => readOrInterrupt(STANDARD_INPUT, typed));
    present = count > 0;
    if (!present) logPainted("\n");
    return present ? typed.toString("utf8", 0, count).replace(/\r?\n$/, "") : undefined;
  };
}
