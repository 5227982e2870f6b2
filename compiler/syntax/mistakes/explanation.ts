/** Puts into COBOL's terms why a piece could not be read. */
import { didYouMean } from "../../suggestion.ts";
import type { Impasse, Start } from "../grammar/derivation.ts";
import type { Piece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import { isKeyword } from "../words/reserved.ts";
import { MINI_VERBS, VERBS } from "../words/roles.ts";
import type { Token } from "../words/tokens.ts";
import { formOf, isInForm } from "./forms.ts";
import { hintFor } from "./hints.ts";

export function shown({ kind, text }: Token): string {
  if (kind === "full-stop") return "a full stop";
  if (kind === "commentary") return "the NOTE";
  const short = text.length > 32 ? `${text.slice(0, 29)}...` : text;
  return kind === "string" || kind === "national" || kind === "hexadecimal" ? `"${short}"` : short;
}

export function oneOf(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join("") : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

export function explain(start: Start, piece: Piece, impasse: Impasse, reader: Reader): void {
  const [first] = piece;
  const [before, found] = [piece[impasse.place - 1], piece[impasse.place]];
  const { at } = found && found.type !== "." ? found : (before ?? first);
  const hint = hintFor({ start, piece, first, found, before, reader });
  if (hint) reader.error("syntax", at, hint);
  else if (!before && start === "piece") reader.error("unknown-verb", at, notAVerb(first, reader));
  else {
    const form = formOf(start, piece, reader.mini);
    const complete = start === "piece" && reader.parses(start, piece.slice(0, impasse.place));
    const wanted = complete ? "" : oneOf(choices(impasse.expected, form ?? ""));
    const advice = form ? `The form is: ${form}.` : "Correct it, or take it out.";
    reader.error("syntax", at, `${problem(before, found, wanted)} ${advice}`);
  }
}

function problem(before: Token | undefined, found: Token | undefined, wanted: string): string {
  if (!before) return `An entry cannot begin with ${found && shown(found)} here.`;
  if (!found || found.type === ".") {
    return `Something is missing after ${shown(before)}${wanted && `: ${wanted} should come next`}.`;
  }
  return wanted
    ? `After ${shown(before)} should come ${wanted}, not ${shown(found)}.`
    : `${shown(found)} cannot follow ${shown(before)}.`;
}

function notAVerb(word: Token, { mini, declared }: Reader): string {
  if (declared.names.has(word.text) && !declared.described.has(word.text)) {
    return `A statement begins with a verb, and ${word.text} is a paragraph. Write PERFORM or GO TO before it.`;
  }
  const guess = word.kind === "word" ? didYouMean(word.text, mini ? MINI_VERBS : VERBS) : "";
  const verbs = mini
    ? `The verbs of Mini-COBOL are ${[...MINI_VERBS].join(", ")}.`
    : "Begin it with one, such as MOVE, DISPLAY or COMPUTE.";
  return `A statement begins with a verb, and ${shown(word)} is not one.${guess || ` ${verbs}`}`;
}

/** Of all that could have come next, what the usual form has. */
function choices(expected: ReadonlySet<string>, form: string): string[] {
  if (expected.has("picture")) return ["a picture"];
  if (expected.has(")")) return ["a closing parenthesis"];
  const keywords = [...expected].filter(isKeyword);
  const usual = keywords.filter((word) => isInForm(word, form));
  const closing = [
    ...(expected.has("=") && !expected.has("string") ? ["="] : []),
    ...(expected.has(".") ? ["a full stop"] : []),
  ];
  if (usual.length > 0 && !expected.has("(")) return [...usual, ...closing.filter((each) => each !== "=")];
  const others = [
    ...(expected.has("name") ? ["a name"] : []),
    ...(expected.has("string") ? ["a literal"] : expected.has("integer") ? ["a whole number"] : []),
  ];
  if (expected.has("GREATER") && !expected.has("(")) return ["a comparison"];
  return others.length + closing.length > 0 || keywords.length > 4 ? [...others, ...closing] : keywords;
}

export function reportMisspelling({ text, at }: Token, meant: string, reader: Reader): void {
  const fault = isKeyword(text) ? "does not belong here" : "is not a word of COBOL";
  reader.error("misspelt-word", at, `${text} ${fault}. Did you mean ${meant}?`);
}
