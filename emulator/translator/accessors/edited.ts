/** Writes an edited number with its mask unrolled, from the right, as far as there are digits. */
import type { Editor } from "../../order-code/editing.ts";
import type { Script } from "../script.ts";
import { constantRow, storingRow } from "./rows.ts";

/** The units must be a double, and must fit. */
export function writeEdited(script: Script, words: DataView, editor: Editor, digits: Uint8Array): void {
  const core = script.bind(words);
  const [positive, negative] = editor.unsuppressed;
  const put = (place: number, code: string) => `${core}.setUint8(address + ${place}, ${code});`;
  const symbol = (place: number) => bySign(positive[place] ?? 0, negative[place] ?? 0);

  script.line(`if (units === 0) { ${image(core, editor.zero, editor.zero)} return; }`);
  script.line(`${image(core, editor.positive, editor.negative)} let rest = Math.abs(units), above;`);
  let shown = editor.significant;
  editor.places.toReversed().forEach((place, done, places) => {
    for (; shown > place; shown--) if (shown - 1 > place) script.line(put(shown - 1, symbol(shown - 1)));
    script.line(`above = ${places.length - done > 9 ? "Math.floor(rest / 10)" : "rest / 10 | 0"};`);
    script.line(put(place, `${script.bind(digits)}[rest - above * 10]`));
    const float = editor.float >= 0 && shown > editor.float ? put(shown - 1, symbol(editor.float)) : "";
    script.line(`if ((rest = above) === 0) { ${float} return; }`);
  });
}

const bySign = (positive: number, negative: number) =>
  positive === negative ? `${positive}` : `units < 0 ? ${negative} : ${positive}`;

/** Code that stores the row for the sign of the units. */
function image(core: string, positive: Uint8Array, negative: Uint8Array): string {
  const negatives = constantRow(negative);
  const row = constantRow(positive).map((piece, count) => bySign(piece, negatives[count] ?? 0));
  return storingRow(core, "address", positive.length, row);
}
