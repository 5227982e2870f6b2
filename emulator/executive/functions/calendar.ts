/** Dates and times. Day 1 is 1 January 1601, in the Gregorian calendar. */
import type { READINGS } from "../../order-code/extracodes.ts";
import type { MachineRoom } from "../../room.ts";

type Now = ReturnType<MachineRoom["now"]>;

const MILLISECONDS_A_DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1600, 11, 31);

const dayNumber = (year: number, month: number, day: number) =>
  (Date.UTC(year, month - 1, day) - DAY_ZERO) / MILLISECONDS_A_DAY;
const dateOn = (day: number) => new Date(DAY_ZERO + day * MILLISECONDS_A_DAY);

/** 31 December 9999. */
export const LAST_DAY = 3_067_671;

/** As yyyymmdd. */
export function dateOfDay(day: number): number {
  const date = dateOn(day);
  return date.getUTCFullYear() * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
}

/** As yyyyddd. */
export function ordinalDateOfDay(day: number): number {
  const year = dateOn(day).getUTCFullYear();
  return year * 1000 + day - dayNumber(year, 1, 0);
}

const inCalendar = (day: number) => day >= 1 && day <= LAST_DAY;

/** Nothing if there is no such date. */
export function dayOfDate(date: number): number | undefined {
  const day = dayNumber(Math.trunc(date / 10_000), Math.trunc(date / 100) % 100, date % 100);
  return inCalendar(day) && dateOfDay(day) === date ? day : undefined;
}

export function dayOfOrdinalDate(date: number): number | undefined {
  const day = dayNumber(Math.trunc(date / 1000), 1, date % 1000);
  return inCalendar(day) && ordinalDateOfDay(day) === date ? day : undefined;
}

const padded = (n: number, digits: number) => String(n).padStart(digits, "0").slice(-digits);

/** What ACCEPT ... FROM DATE, DAY, DAY-OF-WEEK and TIME give. */
export function clockReading(reading: (typeof READINGS)[number], now: Now): string {
  const local = now.epochMilliseconds + now.offsetMinutes * 60_000;
  const day = Math.floor((local - DAY_ZERO) / MILLISECONDS_A_DAY);
  switch (reading) {
    case "date":
      return padded(dateOfDay(day), 6);
    case "date-yyyymmdd":
      return padded(dateOfDay(day), 8);
    case "day":
      return padded(ordinalDateOfDay(day), 5);
    case "day-yyyyddd":
      return padded(ordinalDateOfDay(day), 7);
    case "day-of-week":
      return String(((day - 1) % 7) + 1);
    case "time":
      return new Date(local).toISOString().slice(-13, -2).replace(/\D/g, "");
  }
}

/** The 21 characters of CURRENT-DATE: date, time, and hours and minutes ahead of Greenwich. */
export function currentDate(now: Now): string {
  const minutes = Math.abs(now.offsetMinutes);
  const offset = padded(Math.trunc(minutes / 60) * 100 + (minutes % 60), 4);
  const sign = now.offsetMinutes < 0 ? "-" : "+";
  return clockReading("date-yyyymmdd", now) + clockReading("time", now) + sign + offset;
}
