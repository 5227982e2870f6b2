/** From a description, in which each fact has its basis, to the plain profile that the machine is built from. */
import { CharacterCode } from "./character-code.ts";
import type { LabelLayout, Profile, Quirks } from "./profile.ts";
import type { Description } from "./schema.ts";

type Fact<Value> = Value | { readonly value: Value };

const isMarked = <Value>(fact: Fact<Value>): fact is { readonly value: Value } =>
  typeof fact === "object" && fact !== null && "value" in fact;

export const stated = <Value>(fact: Fact<Value>): Value => (isMarked(fact) ? fact.value : fact);

export function profileOf(id: string, description: Description): Profile {
  const { speeds, tape, names, console } = description;
  return {
    id,
    name: description.name,
    language: stated(description.language),
    code: characterCodeOf(description.code),
    core: stated(description.core),
    charactersPerWord: stated(description["characters-per-word"]),
    dataChecks: stated(description["data-checks"]),
    printerWidth: stated(description["printer-width"]),
    disc: stated(description.disc),
    speeds: {
      cycleMicroseconds: stated(speeds["cycle-microseconds"]),
      cardsReadPerMinute: stated(speeds["cards-read-per-minute"]),
      cardsPunchedPerMinute: stated(speeds["cards-punched-per-minute"]),
      linesPerMinute: stated(speeds["lines-per-minute"]),
      typedCharactersPerSecond: stated(speeds["typed-characters-per-second"]),
      tapeCharactersPerSecond: stated(speeds["tape-characters-per-second"]),
      discAccessMilliseconds: stated(speeds["disc-access-milliseconds"]),
    },
    tape: {
      reelFeet: stated(tape["reel-feet"]),
      charactersPerInch: stated(tape["characters-per-inch"]),
      gapInches: stated(tape["gap-inches"]),
      rewindInchesPerSecond: stated(tape["rewind-inches-per-second"]),
      labels: labelLayoutOf(description.labels),
    },
    names: {
      computers: stated(names.computers),
      reader: stated(names.reader),
      printer: stated(names.printer),
      punch: stated(names.punch),
      tapes: stated(names.tapes),
      unreserved: stated(names.unreserved),
    },
    console: {
      display: stated(console.display),
      displayed: stated(console.displayed),
      halted: stated(console.halted),
      ended: stated(console.ended),
    },
    quirks: quirksOf(description.quirks),
  };
}

/** Each graphic with its code, and the place in the list of the row that gives it. */
export function codePoints(rows: Description["code"]["graphics"]) {
  let next = 0;
  return rows.flatMap((entry, place) => {
    if (typeof entry !== "string") next = entry.from;
    const row = typeof entry === "string" ? entry : entry.row;
    return [...row].map((graphic) => ({ graphic, code: next++, place }));
  });
}

export function characterCodeOf({ bits, utf8 = false, ...table }: Description["code"]): CharacterCode {
  const graphics = Array.from({ length: 1 << bits }, (_, code) =>
    utf8 && code < 128 ? String.fromCharCode(code) : undefined,
  );
  for (const { graphic, code } of codePoints(table.graphics)) graphics[code] = graphic;
  const aliases = Object.entries(table.aliases ?? {}).map(
    ([alias, graphic]) => [alias, graphics.indexOf(graphic)] as const,
  );
  return new CharacterCode(bits, graphics, { utf8, aliases: new Map(aliases) });
}

function labelLayoutOf(labels: Description["labels"]): LabelLayout {
  return {
    length: labels.length,
    volume: labels.volume,
    header: labels.header,
    endOfFile: labels["end-of-file"],
    endOfReel: labels["end-of-reel"],
    identification: labels.identification,
    reelNumber: labels["reel-number"],
    date: labels.date,
    recordLength: labels["record-length"],
    blockCount: labels["block-count"],
  };
}

export function spellingsOf(quirk: Description["quirks"]["figurative-spelling"]): Map<string, string> {
  const { basis: _basis, assumed: _assumed, ...spellings } = quirk || {};
  return new Map(Object.entries(spellings));
}

export const NO_QUIRKS = quirksOf({});

function quirksOf(quirks: Description["quirks"]): Quirks {
  return {
    beforeOnly: Boolean(quirks["before-only"]),
    valueOfClause: stated(quirks["value-of"] ?? "obeyed"),
    redefinesStorageOnly: Boolean(quirks["redefines-storage-only"]),
    goToOnly: Boolean(quirks["go-to-only"]),
    inputType: Boolean(quirks["input-type"]),
    wordLength: stated(quirks["word-length"] || undefined),
    figurativeSpelling: spellingsOf(quirks["figurative-spelling"]),
    countWord: Boolean(quirks["count-word"]),
    recordingMode: Boolean(quirks["recording-mode"]),
    fullCards: Boolean(quirks["full-cards"]),
    pointNeedsV: Boolean(quirks["point-needs-v"]),
    zeroDivideFatal: Boolean(quirks["zero-divide-fatal"]),
  };
}
