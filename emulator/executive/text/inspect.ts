/** INSPECT's TALLYING and REPLACING, which share the standard's comparison cycle. */
import { INSPECTIONS } from "../../order-code/extracodes.ts";
import type { Operand } from "../../order-code/operand.ts";
import type { Processor } from "../../processor/processor.ts";
import { choiceAt, fieldAt, type Routine } from "../../processor/routine.ts";
import { addToCounter } from "./counter.ts";
import { Inspected, inspectedAt, Region } from "./inspected.ts";
import { groupsOf, type Stretch, type Width, widthAt } from "./stretch.ts";

interface Phrase {
  readonly inspection: (typeof INSPECTIONS)[number];
  /** Absent for CHARACTERS. */
  readonly pattern: Inspected | undefined;
  readonly replacement: Inspected | undefined;
  /** It shrinks as LEADING and FIRST are used up. */
  readonly region: Region;
  /** The `firstBit` of the pattern, or all bits. */
  firstBits: number;
  matches: number;
}

function phraseOf(processor: Processor, group: Operand[], pattern: number, replacement?: Inspected): Phrase {
  return {
    inspection: choiceAt(processor, group, 0, INSPECTIONS),
    pattern: inspectedAt(processor, group, pattern),
    replacement,
    region: new Region(processor, group, 3),
    firstBits: 0,
    matches: 0,
  };
}

export function tally(processor: Processor, operands: readonly Operand[]): Routine {
  const width = widthAt(processor, operands);
  const subject = new Inspected(processor, fieldAt(operands, 1));
  const tallies = groupsOf(operands.slice(2), 5).map((group) => ({
    counter: fieldAt(group, 1),
    phrase: phraseOf(processor, group, 2),
  }));
  const phrases = tallies.map(({ phrase }) => phrase);
  return {
    run() {
      inspect(subject.locate(), phrases, width);
      for (const { counter, phrase } of tallies) {
        if (phrase.matches > 0) addToCounter(processor, counter, phrase.matches);
      }
    },
  };
}

export function replace(processor: Processor, operands: readonly Operand[]): Routine {
  const width = widthAt(processor, operands);
  const subject = new Inspected(processor, fieldAt(operands, 1));
  const phrases = groupsOf(operands.slice(2), 5).map((group) =>
    phraseOf(processor, group, 1, new Inspected(processor, fieldAt(group, 2))),
  );
  return {
    run() {
      subject.locate().open();
      inspect(subject, phrases, width);
      subject.commit();
    },
  };
}

function inspect(subject: Stretch, phrases: readonly Phrase[], width: Width): void {
  for (const phrase of phrases) {
    phrase.firstBits = phrase.pattern?.locate().firstBit ?? -1;
    phrase.replacement?.locate();
    phrase.region.locate(subject, width);
    phrase.matches = 0;
  }
  const only = phrases.length === 1 ? phrases[0] : undefined;
  if (!only) inspectInTurn(subject, phrases, width);
  else if (only.inspection === "all" && only.pattern?.length === 1 && subject.isPlain(width))
    inspectEach(subject, only, only.pattern);
  else inspectAlone(subject, only, width);
}

/** At each place the phrases are tried in order, and the first that matches takes the characters. */
function inspectInTurn(subject: Stretch, phrases: readonly Phrase[], width: Width): void {
  const { codes } = subject;
  let firsts = 0;
  let end = 0;
  for (const { firstBits, region } of phrases) {
    firsts |= firstBits;
    end = Math.max(end, region.to);
  }
  let previous = -1;
  for (let position = subject.start; position < end; ) {
    const bit = 1 << (codes[position] ?? 0);
    let taken = 0;
    for (let place = 0; firsts & bit && place < phrases.length; place++) {
      const phrase = phrases[place];
      if (!phrase || !(phrase.firstBits & bit)) continue;
      const { from, to } = phrase.region;
      if (position < from || position >= to) continue;
      // LEADING matches only in the first cycle that it is eligible for, and straight after its own matches.
      if (phrase.inspection === "leading" && previous >= from) continue;
      taken = take(subject, phrase, position, width);
      if (taken > 0) break;
    }
    previous = position;
    position += taken || width;
  }
}

/** The usual case: ALL of one character. */
function inspectEach({ processor }: Stretch, phrase: Phrase, pattern: Stretch): void {
  const { region, replacement = pattern } = phrase;
  phrase.matches = processor.characterUnit.exchange(pattern.first, replacement.first, region.from, region.to);
}

/** With no rival phrase, the search can skip to the pattern's first character. */
function inspectAlone(subject: Stretch, phrase: Phrase, width: Width): void {
  const { codes } = subject;
  const { pattern, region } = phrase;
  const first = pattern?.first;
  const leading = phrase.inspection === "leading";
  for (let position = region.from; position < region.to; ) {
    const taken = !pattern || codes[position] === first ? take(subject, phrase, position, width) : 0;
    if (taken === 0 && leading) return;
    position += taken || width;
  }
}

/** Counts and replaces a match at `position`, and gives its length: 0 if there is none. */
function take(subject: Stretch, phrase: Phrase, position: number, width: Width): number {
  const { pattern, replacement, region } = phrase;
  if (pattern && !subject.holds(pattern, position, region.to)) return 0;
  const length = pattern ? pattern.length : width;
  phrase.matches++;
  if (phrase.inspection === "leading") region.from = position + length;
  else if (phrase.inspection === "first") region.to = 0;
  if (replacement) {
    for (let offset = 0, at = replacement.start; offset < length; offset++) {
      subject.codes[position + offset] = replacement.codes[at] ?? 0;
      if (++at >= replacement.end) at = replacement.start;
    }
  }
  return length;
}
