/** Seeded damage to a good file, for fuzz tests. MINICOBOL_FUZZ multiplies the rounds, for a longer search. */

/** A whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** Drops, repeats, moves, replaces or inserts a stretch of pieces, or cuts the whole short. */
function mutate<T>(pieces: readonly T[], random: Random, strange: () => T): T[] {
  const [at, other] = [random(pieces.length), random(pieces.length)];
  const stretch = pieces.slice(at, at + 1 + random(3));
  const without = pieces.toSpliced(at, stretch.length);
  const damages = [
    () => without,
    () => pieces.toSpliced(other, 0, ...stretch),
    () => without.toSpliced(other, 0, ...stretch),
    () => pieces.toSpliced(at, 1, ...pieces.slice(other, other + 1)),
    () => pieces.toSpliced(at, 1, strange()),
    () => pieces.toSpliced(at, 1, strange()),
    () => pieces.toSpliced(at, 0, strange()),
    () => pieces.slice(0, at),
  ];
  return damages[random(damages.length)]?.() ?? without;
}

const STRANGE_TEXT = [
  ..."\"'().,:-*$&{}[]\\\t\n\0\x1bé漢😀",
  "",
  "0",
  "-1",
  "99999999999",
  "1e9",
  "__proto__",
  "../",
  "X".repeat(300),
];
const STRANGE_BYTES = [0, 1, 0x7f, 0x80, 0xfe, 0xff];
/** Into lines, words or characters. */
const CUTS = [/(?<=\n)/, /\b/, /(?:)/u];

function* rounds<T>(sample: T, count: number, seed: number, damage: (sample: T, random: Random) => T) {
  const random = seeded(seed);
  for (let round = 0; round < count * Number(process.env.MINICOBOL_FUZZ ?? 1); round++) {
    let damaged = sample;
    for (let blows = 1 + random(3); blows > 0; blows--) damaged = damage(damaged, random);
    yield damaged;
  }
}

export function mutatedTexts(sample: string, count: number, seed = 1): Iterable<string> {
  return rounds(sample, count, seed, (text, random) => {
    const strange = () => STRANGE_TEXT[random(STRANGE_TEXT.length)] ?? "";
    return mutate(text.split(CUTS[random(CUTS.length)] ?? ""), random, strange).join("");
  });
}

export function mutatedBytes(sample: Uint8Array, count: number, seed = 1): Iterable<Uint8Array> {
  return rounds(sample, count, seed, (bytes, random) => {
    const strange = () => STRANGE_BYTES[random(2 * STRANGE_BYTES.length)] ?? random(256);
    return Uint8Array.from(mutate([...bytes], random, strange));
  });
}
