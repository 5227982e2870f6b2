/** The date in the machine room. SOURCE_DATE_EPOCH stops the clock, at Greenwich, so that a run can be repeated. */
import type { MachineRoom } from "../emulator/room.ts";
import { Trouble } from "./trouble.ts";

const END_OF_9999 = 253_402_300_799;

export const now: MachineRoom["now"] = () => {
  const fixed = process.env.SOURCE_DATE_EPOCH;
  if (!fixed) return { epochMilliseconds: Date.now(), offsetMinutes: 0 - new Date().getTimezoneOffset() };
  if (!/^\d+$/.test(fixed) || Number(fixed) > END_OF_9999) {
    throw new Trouble(`SOURCE_DATE_EPOCH is "${fixed}". It must be a whole number of seconds since 1970.`);
  }
  return { epochMilliseconds: Number(fixed) * 1000, offsetMinutes: 0 };
};

export const today = (): Date => new Date(now().epochMilliseconds);
