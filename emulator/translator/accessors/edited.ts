/** Writes an edited number with its mask unrolled, from the right, as far as there are digits. */
import type { Editor } from "../../order-code/editing.ts";
import type { Script } from "../script.ts";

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

/** Code that stores one of two rows of characters, four at a time where it can. */
function image(core: string, positive: Uint8Array, negative: Uint8Array): string {
  const { length } = positive;
  const step = length < 4 ? 1 : 4;
  const at = ({ buffer }: Uint8Array, place: number) =>
    new DataView(buffer)[step === 4 ? "getInt32" : "getInt8"](place, true);
  const stores = Array.from({ length: Math.ceil(length / step) }, (_, count) => {
    const place = Math.min(count * step, length - step);
    return `${core}.setInt${8 * step}(address + ${place}, ${bySign(at(positive, place), at(negative, place))}, true);`;
  });
  return stores.join(" ");
}
