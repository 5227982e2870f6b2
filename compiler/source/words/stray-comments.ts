/** Comments that are marked in the wrong column, or in the way of another language. */
import { INDICATOR } from "../layout/cards.ts";
import { type Line, spanIn } from "../layout/lines.ts";
import type { Reading } from "../reading.ts";
import type { TextWord } from "./text-words.ts";

const MARK = /^ *(\*\*\*|\*|\/\/|#)/;

/** One asterisk may be a multiplication that goes on from the line before, and several may be a picture. */
function isComment(mark: string, column: number, last: TextWord | undefined, { mini }: Reading): boolean {
  if (!last || last.kind === "full-stop" || last.kind === "commentary") return true;
  if (["PIC", "PICTURE", "IS", "=="].includes(last.key)) return false;
  return mark !== "*" || (last.free ? column === 1 || column === INDICATOR + 1 : mini);
}

const CALCULATING = new Set(["COMPUTE", "IF", "UNTIL", "WHEN", "EVALUATE"]);
/** An asterisk, and then what could only be a factor: prose has two words in a row. */
const FACTOR = /^ *\* +(\(|FUNCTION |[+-]?[\d.,]+( |$)|[\w-]+( +(OF|IN) +[\w-]+)* *($|[-+*/().=<>]))/i;

function goesOnMultiplying({ text }: Line, words: readonly TextWord[]): boolean {
  if (!FACTOR.test(text)) return false;
  const opening = words.findLast(({ kind, key }) => kind === "full-stop" || CALCULATING.has(key));
  return opening !== undefined && opening.kind !== "full-stop";
}

/** Makes the test of whether a line is such a comment. A file has many in one style, so only the first is reported. */
export function strayCommentTest(words: readonly TextWord[], reading: Reading): (line: Line) => boolean {
  let reported = false;
  return (line) => {
    const [lead, mark] = MARK.exec(line.text) ?? [];
    if (lead === undefined || mark === undefined) return false;
    const at = spanIn(line, lead.length - mark.length, lead.length);
    if (!isComment(mark, at.column, words.at(-1), reading)) return false;
    if (line.free && goesOnMultiplying(line, words)) return false;
    if (reported) return true;
    reported = true;
    if (line.free) {
      const message = "In free format a comment begins with *>. This line, and any like it, is read as one.";
      reading.warning("comment-mark", at, message);
    } else {
      const note = reading.mini ? ", or write a NOTE as the last sentence of a paragraph" : "";
      reading.error(
        "comment-mark",
        at,
        `A comment has * in column 7. Mark this card so, and any like it${note}.`,
      );
    }
    return true;
  };
}
