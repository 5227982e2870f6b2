/** IBM's seven-track BCD tapes, as SIMH's 1401 writes them. No profile has this code, but many images do. */
import { CharacterCode } from "../profile/character-code.ts";
import type { Profile } from "../profile/profile.ts";

/** An even-parity tape cannot hold a frame of zeros, so the blank is written as octal 20. */
const GRAPHICS = ' 1234567890#@:>{ /STUVWXYZ|,%~\\"-JKLMNOPQR!$*];_&ABCDEFGHI?.)[<}';

/** `base` with the 1401's code and labels. */
export function sevenTrackBcd(base: Profile): Profile {
  const labels = {
    length: 80,
    header: "1HDR",
    endOfFile: "1EOF",
    endOfReel: "1EOR",
    reelNumber: [17, 19],
    identification: [21, 30],
    date: [31, 35],
    blockCount: [6, 10],
  } as const;
  return {
    ...base,
    id: "IBM 7-track BCD",
    code: new CharacterCode(6, [...GRAPHICS]),
    tape: { ...base.tape, labels },
  };
}
