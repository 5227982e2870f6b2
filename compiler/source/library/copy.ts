/** The COPY statement: puts each member's words, and its cards, in their place. */
import type { Reading } from "../reading.ts";
import { type Span, spanning } from "../span.ts";
import type { Card } from "../word.ts";
import { type Scanned, scan, type TextWord } from "../words/text-words.ts";
import { type Replacement, readReplacements, replaced } from "./replacing.ts";

const DEEPEST = 50;
const NUMBERED = /^\d{6}[ */].*\n\d{6}/;
const LONGEST_PORTABLE_NAME = 8;

interface Copy {
  readonly verb: TextWord;
  readonly at: Span;
  readonly member: string;
  readonly library?: string;
  readonly replacements: readonly Replacement[];
  /** The place of the word after its full stop. */
  readonly next: number;
}

export function copyMembers(deck: Scanned, reading: Reading): { words: TextWord[]; cards: Card[] } {
  const words: TextWord[] = [];
  const cards: Card[] = [];
  const fetch = memberFetcher(reading);

  /** `within` names the files that are being copied, outermost first. */
  function expand(file: Scanned, within: readonly string[]): void {
    let listed = 0;
    const listUpTo = (line: number) => {
      for (let card = file.cards[listed]; card && card.line <= line; card = file.cards[++listed])
        cards.push(card);
    };
    let inPseudoText = false;
    for (let place = 0, word = file.words[0]; word; word = file.words[place]) {
      if (word.kind === "pseudo-text") inPseudoText = !inPseudoText && opensPseudoText(file.words[place - 1]);
      const copy =
        word.key === "COPY" && !inPseudoText ? readCopy(file.words, place, word, reading) : undefined;
      place = copy?.next ?? place + 1;
      if (copy) {
        listUpTo((file.words[place - 1] ?? word).at.endLine);
        obey(copy, within);
      } else words.push(word);
    }
    listUpTo(Number.POSITIVE_INFINITY);
  }

  function obey(copy: Copy, within: readonly string[]): void {
    if (within.length > 1) reading.use("nested-copy", copy.verb.at);
    const member = fetch(copy);
    if (!member || !mayNest(copy, member, within, reading)) return;
    if (!reading.mayGrow(member.words.length + member.cards.length + within.length, copy.at)) return;
    const start = words.length;
    expand(member, [...within, member.name]);
    if (copy.replacements.length === 0 && !copy.verb.debugging) return;
    for (const word of replaced(words.splice(start), copy.replacements, reading)) {
      words.push(copy.verb.debugging ? { ...word, debugging: true } : word);
    }
  }

  expand(deck, [deck.name]);
  return { words, cards };
}

const opensPseudoText = (before: TextWord | undefined) => ["REPLACE", "BY", "=="].includes(before?.key ?? "");

function nameIn(word: TextWord | undefined): string | undefined {
  if (word?.kind === "literal") return word.text.slice(1, -1);
  return word?.kind === "characters" ? word.text : undefined;
}

function readCopy(
  words: readonly TextWord[],
  place: number,
  verb: TextWord,
  reading: Reading,
): Copy | undefined {
  const member = nameIn(words[place + 1]);
  const library = ["OF", "IN"].includes(words[place + 2]?.key ?? "") ? nameIn(words[place + 3]) : undefined;
  const end = place + (library === undefined ? 2 : 4);
  const at = spanning(verb.at, (words[end - 1] ?? verb).at);
  const replacing = words[end]?.key === "REPLACING";
  const ended = words[end]?.kind === "full-stop";
  if (member === undefined || !(replacing || ended)) {
    // In Mini-COBOL it is more likely a name, and the parser will say that the word is reserved.
    if (reading.mini) return undefined;
    reading.abandon(
      "copy-format",
      at,
      "COPY takes a member's name and ends with a full stop, as in COPY PAYREC.",
    );
    return undefined;
  }
  reading.use("copy", verb.at);
  if (member.length > LONGEST_PORTABLE_NAME && !reading.mini) reading.use("long-text-name", at);
  if (library !== undefined && !reading.mini) reading.use("copy-library", at);
  if (replacing && !reading.mini) reading.use("copy-replacing", (words[end] ?? verb).at);
  const rest = replacing ? readReplacements(words, end + 1, verb, reading) : { value: [], next: end + 1 };
  return { verb, at, member, library, replacements: rest?.value ?? [], next: rest?.next ?? words.length };
}

/** A member is scanned once, however often it is copied. It starts in the format of the COPY's own line, unless it has sequence numbers. */
function memberFetcher(reading: Reading): (copy: Copy) => Scanned | undefined {
  const fetched = new Map<string, Scanned | undefined>();
  return (copy) => {
    const key = `${copy.verb.free}\n${copy.member}\n${copy.library}`;
    if (!fetched.has(key)) {
      const file = reading.context.library?.(copy.member, copy.library);
      if (!file) reportMissing(copy, reading);
      fetched.set(key, file && scan(file, copy.verb.free && !NUMBERED.test(file.text), reading));
    }
    return fetched.get(key);
  };
}

function reportMissing({ member, library, at }: Copy, reading: Reading): void {
  const folder =
    library === undefined ? "the folder that holds it" : `the folder whose subfolder ${library} holds it`;
  const message = reading.mini
    ? `Mini-COBOL has no COPY. Punch the cards of ${member} here, or use full COBOL, with --machine spirit or --language cobol85, and --library.`
    : `The member ${member} was not found. It is a file called ${member}, ${member}.cpy or ${member}.cob: name ${folder} with --library.`;
  reading.abandon("copy-missing", at, message);
}

function mayNest({ at }: Copy, { name }: Scanned, within: readonly string[], reading: Reading): boolean {
  if (within.includes(name)) {
    const circle = [...within.slice(within.indexOf(name)), name].join(" copies ");
    reading.abandon("copy-cycle", at, `This COPY would never end, because ${circle}. Take it out.`);
    return false;
  }
  if (within.length <= DEEPEST) return true;
  reading.abandon(
    "copy-depth",
    at,
    `Members may copy one another only ${DEEPEST} deep. Copy this one from further out.`,
  );
  return false;
}
