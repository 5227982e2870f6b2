/** What a job may use when no --time-limit is given, so that one student's loop does not hold up the class. */
import type { Profile } from "../../emulator/profile/profile.ts";
import type { Figures } from "../reports/closing.ts";
import type { Fault } from "../reports/failure.ts";
import type { Instructions } from "../running/run.ts";
import { counted } from "../terminal/text.ts";

/** In cycles, so that a slow machine may do as much work as a fast one. */
const CYCLES = 1e10;
/** Some work costs the host far more than it costs the machine. Waiting for the operator is not counted. */
const HOST_SECONDS = 5;
const LINES = 10_000;
const LINES_FOR_EACH_CARD = 10;
/** DISPLAY can make a line of any length, so a long one counts as several. */
const LINE_CHARACTERS = 200;
const WAY_OUT = "Look for a loop that never ends, or set a limit of your own with --time-limit.";

function hostSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export interface Consumption {
  readonly linesTyped: number;
  readonly charactersPrinted: number;
}

export function allowance(profile: Profile, dataCards: number, consumed: () => Consumption): Instructions {
  const lines = LINES + LINES_FOR_EACH_CARD * dataCards;
  let deadline: number | undefined;
  const watch = ({ linesPrinted }: Figures): Fault | undefined => {
    deadline ??= hostSeconds() + HOST_SECONDS;
    const { linesTyped, charactersPrinted } = consumed();
    if (Math.max(linesPrinted, charactersPrinted / LINE_CHARACTERS) + linesTyped > lines) {
      return {
        kind: "paper-limit",
        message: `The job passed its limit of ${counted(lines, "line")} here. ${WAY_OUT}`,
      };
    }
    if (hostSeconds() < deadline) return undefined;
    return {
      kind: "time-limit",
      message: `The time limit of ${HOST_SECONDS} real seconds ran out here. ${WAY_OUT}`,
    };
  };
  return { timeLimit: Math.ceil((CYCLES * profile.speeds.cycleMicroseconds) / 60e6) * 60, watch };
}
