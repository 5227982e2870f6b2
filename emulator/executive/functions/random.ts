/** RANDOM's numbers. A seed always gives the same ones, and so does a run that gives no seed. */
import { decimal, type Fraction } from "../../processor/fraction.ts";

/** Knuth's constants for a linear congruential generator of 64 bits. */
const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;
const PLACES = 15;
const SCALE = 10n ** BigInt(PLACES);

export class RandomSequence {
  /** Setting this seeds the sequence. */
  state = 0n;

  /** At least zero and less than one. */
  next(): Fraction {
    this.state = BigInt.asUintN(64, this.state * MULTIPLIER + INCREMENT);
    // Without this scrambling, neighbouring seeds would begin with evenly spaced numbers.
    const scrambled = BigInt.asUintN(64, (this.state ^ (this.state >> 32n)) * MULTIPLIER);
    return decimal((scrambled * SCALE) >> 64n, PLACES);
  }
}
