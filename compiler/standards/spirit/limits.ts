/** The limits of SPIRIT's Table A-2 that a unit exceeds. Those that only a run can break are not measured. */
import type { Unit } from "../../compilation.ts";
import type { Word } from "../../source/word.ts";
import { measureDescriptions } from "./descriptions.ts";
import { limit, type Measure, total } from "./measure.ts";
import { measureStatements } from "./statements.ts";

const nationalLines = limit(1, 1, "line for a national literal");
const literalTotal = limit(9, 32767, "characters in all the literals of a program");
const parentheses = limit(67, 19, "levels of parentheses");

function measureWords(words: readonly Word[]): Measure[] {
  const measures: Measure[] = [];
  let literals: Word[] = [];
  let depth = 0;
  const measureLiterals = () => {
    const whole = total(literals.map(({ text }) => text.length));
    let sum = 0;
    const culprit = literals.find(({ text, at }) => {
      sum += text.length;
      return sum > literalTotal(whole, { at }).most;
    });
    if (culprit) measures.push(literalTotal(whole, culprit));
    literals = [];
  };
  for (const word of words) {
    const { kind, text, at } = word;
    if (kind === "word" && text === "PROGRAM-ID") measureLiterals();
    if (kind === "string" || kind === "national") literals.push(word);
    if (kind === "national") measures.push(nationalLines(at.endLine - at.line + 1, word));
    if (kind !== "symbol") continue;
    if (text === ")") depth--;
    const nesting = text === "(" && parentheses(++depth, word);
    if (nesting && depth === nesting.most + 1) measures.push(nesting);
  }
  measureLiterals();
  return measures;
}

export function limitsExceeded({ text, programs }: Unit): Measure[] {
  return [
    ...measureWords(text.words),
    ...programs.flatMap(measureDescriptions),
    ...programs.flatMap(measureStatements),
  ].filter(({ found, most }) => found > most);
}
