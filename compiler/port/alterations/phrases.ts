/** Moves the statements of AT END and SIZE ERROR into paragraphs of their own, where they stand. */
import { phraseBeyondGoTo } from "../../quirks/subjects.ts";
import { flatten } from "../../syntax/walk.ts";
import { type Alteration, endOf, inAreaA, inAreaB } from "../draft.ts";
import { cutParagraphs } from "../paragraphs.ts";

export const goToOnly: Alteration = (draft, program) => {
  if (!draft.route.to.quirks.goToOnly) return;
  cutParagraphs(draft, program, (sentence, cut) => {
    for (const statement of flatten(sentence.statements)) {
      const phrase = phraseBeyondGoTo(statement);
      if (!phrase) continue;
      const [words, stem] = statement.kind === "read" ? ["AT END", "EOF"] : ["SIZE ERROR", "SIZE"];
      if (statement !== sentence.statements.at(-1) || ("notOn" in statement && statement.notOn)) {
        const message = `Only GO TO may follow ${words}, and this sentence goes on after it. Divide it into paragraphs.`;
        draft.remark("undecided", "go-to-only", phrase.at, message);
        continue;
      }
      const name = draft.coin(stem);
      const resume = cut.resumeAfter(sentence);
      draft.replace(endOf(phrase.at), ` GO TO ${name}.`);
      draft.insertAfter(phrase.at, [inAreaB(`GO TO ${resume}.`), inAreaA(`${name}.`)]);
      const terminator = draft.wordsIn(statement.at).at(-1);
      if (terminator?.text === `END-${statement.kind.toUpperCase()}`) draft.remove(terminator.at);
      draft.remark(
        "changed",
        "go-to-only",
        phrase.at,
        `The statements after ${words} are now the paragraph ${name}.`,
      );
    }
  });
};
