/** Puts into COBOL's terms why a piece could not be read. */
import { didYouMean } from "../../suggestion.ts";
import type { Impasse, Start } from "../grammar/derivation.ts";
import { lastOf, type Piece, type Reader } from "../reading/reader.ts";
import { isKeyword } from "../words/reserved.ts";
import { MINI_VERBS, VERBS } from "../words/roles.ts";
import type { Token } from "../words/tokens.ts";
import { formOf } from "./forms.ts";

export function shown({ kind, text }: Token): string {
  if (kind === "full-stop") return "a full stop";
  const short = text.length > 32 ? `${text.slice(0, 29)}...` : text;
  return kind === "string" || kind === "national" || kind === "hexadecimal" ? `"${short}"` : short;
}

export function oneOf(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join("") : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

export function explain(start: Start, piece: Piece, impasse: Impasse, reader: Reader): void {
  const found = piece[impasse.place];
  const before = piece[impasse.place - 1];
  const form = formOf(start === "piece" ? piece[0].type : start, reader.mini);
  const advice = form ? ` The form is: ${form}.` : "";
  const at = (found?.type === "." || !found ? (before ?? lastOf(piece)) : found).at;
  if (!before && start === "piece") {
    reader.error("unknown-verb", at, notAVerb(piece[0], reader));
    return;
  }
  const wanted = oneOf(
    choices(
      impasse.expected,
      form ?? "",
      start === "piece" && reader.parses(start, piece.slice(0, impasse.place)),
    ),
  );
  const problem = !before
    ? `This entry cannot begin with ${shown(piece[0])}.`
    : !found || found.type === "."
      ? `Something is missing after ${shown(before)}${wanted && `: ${wanted} should come next`}.`
      : wanted
        ? `After ${shown(before)} comes ${wanted}, not ${shown(found)}.`
        : `${shown(found)} cannot follow ${shown(before)}.`;
  reader.error("syntax", at, problem + advice);
}

function notAVerb(word: Token, { mini }: Reader): string {
  const guess = word.kind === "word" ? didYouMean(word.text, mini ? MINI_VERBS : VERBS) : "";
  const verbs = mini
    ? `The verbs of Mini-COBOL are ${[...MINI_VERBS].join(", ")}.`
    : "Begin it with one, such as MOVE, DISPLAY or COMPUTE.";
  return `A statement begins with a verb, and ${shown(word)} is not one.${guess || ` ${verbs}`}`;
}

/** Of all that could have come next, what the usual form has. */
function choices(expected: ReadonlySet<string>, form: string, complete: boolean): string[] {
  const keywords = [...expected].filter(isKeyword);
  const usual = keywords.filter((word) => form.split(/[^A-Z-]+/).includes(word));
  if (complete) return [];
  if (expected.has("picture")) return ["a picture"];
  const operands = [
    ...(expected.has("name") ? ["a name"] : []),
    ...(expected.has("string") ? ["a literal"] : expected.has("integer") ? ["a whole number"] : []),
  ];
  const closing = [
    ...(expected.has(")") ? ["a closing parenthesis"] : []),
    ...(expected.has(".") ? ["a full stop"] : []),
  ];
  const words = usual.length > 0 || keywords.length > 4 ? usual : keywords;
  if (expected.has(")")) return closing;
  return usual.length > 0
    ? [...usual, ...closing]
    : [...operands, ...words, ...(expected.has("=") ? ["="] : []), ...closing];
}
