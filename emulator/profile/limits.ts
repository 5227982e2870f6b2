/** The bounds of a profile, kept apart from the schema so that a run can read them without it. */

export const PROFILE_FORMAT = 1;

export const SMALLEST_CORE = 256;
/** The most that an address of four 6-bit characters reaches. */
export const LARGEST_CORE = 16_777_216;

/** Of one file. The largest that we ship has about 4,000. */
export const MOST_CHARACTERS = 65_536;
export const MOST_ALIASES = 100;
export const DEEPEST_NESTING = 20;
export const LONGEST_LINEAGE = 32;
