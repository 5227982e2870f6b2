/** Reserved words that are used as names. Each is reported once, and then serves as the name. */
import type { Word } from "../../source/word.ts";
import type { Reader } from "../reading/reader.ts";
import { ADDED_IN_1985, isReserved } from "../words/reserved.ts";

export function reportReservedName({ text, at }: Word, reader: Reader): void {
  if (reader.misused.has(text)) return;
  reader.misused.add(text);
  const example = reader.mini ? `${text.length < 6 ? text : text.slice(0, 3)}1` : `${text}-1`;
  const message = `${text} is a reserved word, so it cannot be a name. Choose another, such as ${example}, here and wherever it is used.`;
  reader.error("reserved-word", at, message);
}

export function checkDeclaredWords(reader: Reader): void {
  const { places } = reader.declared;
  for (const word of places) {
    if (isReserved(word.text, reader.context)) reportReservedName(word, reader);
    else if (ADDED_IN_1985.has(word.text)) reader.use("name-reserved-in-85", word.at);
  }
}
