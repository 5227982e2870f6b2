/** What a job may use when no --time-limit is given, so that one student's loop does not hold up the class. */
import type { Machine } from "../../emulator/machine.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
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
/** A scratch disc and a sort are in the host's memory, which a loop would fill long before its time ran out. */
const MILLIONS_TO_DISC = 100;
const WAY_OUT = "Look for a loop that never ends, or set a limit of your own with --time-limit.";

function hostSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** What the job has put on the printer and in the log so far. */
interface Paperwork {
  readonly linesTyped: number;
  readonly characters: number;
}

const passed = (kind: string, limit: string): Fault => ({
  kind,
  message: `The job passed its limit of ${limit} here. ${WAY_OUT}`,
});

export function allowance(profile: Profile, dataCards: number, paperwork: () => Paperwork): Instructions {
  const mostLines = LINES + LINES_FOR_EACH_CARD * dataCards;
  let excess: (() => Fault | undefined) | undefined;
  const loaded = ({ printer, punch, journal }: Machine) => {
    const deadline = hostSeconds() + HOST_SECONDS;
    excess = () => {
      const { linesTyped, characters } = paperwork();
      const lines = Math.max(printer.linesPrinted + linesTyped, characters / LINE_CHARACTERS);
      if (lines + punch.cardsPunched > mostLines) return passed("paper-limit", counted(mostLines, "line"));
      if (journal.charactersToDisc > MILLIONS_TO_DISC * 1e6) {
        return passed("storage-limit", `${MILLIONS_TO_DISC} million characters sorted or written to disc`);
      }
      return hostSeconds() > deadline ? passed("time-limit", `${HOST_SECONDS} real seconds`) : undefined;
    };
  };
  const minutes = Math.ceil((CYCLES * profile.speeds.cycleMicroseconds) / 60e6);
  return { timeLimit: 60 * minutes, loaded, watch: () => excess?.() };
}
