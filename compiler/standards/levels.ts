/** What --flag can hold a program to. The command line reads this without loading the flagger. */

export const FLAG_LEVELS = [
  "mini",
  "fips-low",
  "fips-low-intermediate",
  "fips-high-intermediate",
  "fips-high",
  "cobol85",
  "spirit",
] as const;

export type FlagLevel = (typeof FLAG_LEVELS)[number];
