/** Alterations to single words: the V beside a point, the figurative constants, and names that are too long. */
import type { Program } from "../../analysis/model.ts";
import { definedNames, pointedPictures } from "../../quirks/subjects.ts";
import { contains } from "../../source/span.ts";
import type { Word } from "../../source/word.ts";
import { isKeyword, isReserved } from "../../syntax/words/reserved.ts";
import type { Alteration, Draft } from "../draft.ts";

export const vBesidePoint: Alteration = (draft, program) => {
  const wanted = draft.route.to.quirks.pointNeedsV;
  const point = program.decimalComma ? "," : ".";
  for (const { at, text } of pointedPictures(program).filter(({ hasV }) => hasV !== wanted)) {
    const altered = wanted ? text.replace(point, `V${point}`) : text.replace(/V(?=[.,])|(?<=[.,])V/, "");
    if (altered === text) continue;
    draft.replace(at, altered);
    draft.remark("changed", "point-needs-v", at, `The picture ${text} is now ${altered}.`);
  }
};

const MINI_SPELLING = new Map([
  ["ZEROS", "ZERO"],
  ["ZEROES", "ZERO"],
  ["SPACE", "SPACES"],
]);

export const respellFiguratives: Alteration = (draft, program) => {
  const { to, language } = draft.route;
  const demanded = to.quirks.figurativeSpelling;
  for (const { text, at } of wordsOf(draft, program)) {
    const usual = (language === "mini" && MINI_SPELLING.get(text)) || text;
    const spelling = demanded.get(text) ?? demanded.get(usual) ?? usual;
    if (spelling !== text) draft.change("figurative-spelling", at, spelling);
  }
};

/** The outermost program has the words of all that it contains, so that a GLOBAL name is altered throughout. */
function wordsOf(draft: Draft, program: Program): Word[] {
  const { programs, text } = draft;
  return program === programs[0] ? text.words.filter(({ kind }) => kind === "word") : [];
}

/** Shortens names that are too long, and changes those that the new compiler reserves. */
export const rename =
  (alsoReserved: ReadonlySet<string> = new Set()): Alteration =>
  (draft, program) => {
    const { to, language } = draft.route;
    const longest = to.quirks.wordLength ?? Number.POSITIVE_INFINITY;
    const reserves = (name: string) =>
      alsoReserved.has(name) ||
      isReserved(name, { language: language === "mini" ? to.language : language, profile: to });
    const renamed = new Map<string, string>();
    // Other programs may CALL this one by its name, so in full COBOL that is left for a person.
    const callable = draft.programs.filter(
      ({ tree, parent }) => language !== "mini" && (parent || tree.using.length > 0),
    );
    const kept = new Set(callable.map(({ name }) => name));
    for (const { text, at } of program === draft.programs[0] ? draft.programs.flatMap(definedNames) : []) {
      if (renamed.has(text) || kept.has(text) || !(text.length > longest || reserves(text))) continue;
      const length = Math.min(longest, Math.max(text.length, draft.wordLength));
      const name =
        abbreviations(text, length).find(
          (each) => !isKeyword(each) && !reserves(each) && draft.claim(each),
        ) ?? draft.coin(text.replace(/^\d+|-/g, "") || "P", length);
      renamed.set(text, name);
      draft.remark(
        "changed",
        text.length > longest ? "word-length" : "reserved-word",
        at,
        `${text} is now ${name}.`,
      );
    }
    const implementors = draft.programs.flatMap(({ tree: { environment } }) =>
      [
        environment.sourceComputer,
        environment.objectComputer,
        ...environment.selects.map(({ assign }) => assign),
      ].flatMap((node) => node?.at ?? []),
    );
    for (const { text, at } of wordsOf(draft, program)) {
      const name = renamed.get(text);
      if (name && !implementors.some((span) => contains(span, at))) draft.replace(at, name);
    }
  };

/** Best first. Each keeps the first character, and has a letter in it. */
function abbreviations(name: string, length: number): string[] {
  const joined = name.replaceAll("-", "");
  let squeezed = joined;
  for (let place = joined.length - 1; place > 0 && squeezed.length > length; place--) {
    if ("AEIOU".includes(joined.charAt(place)))
      squeezed = squeezed.slice(0, place) + squeezed.slice(place + 1);
  }
  const ends = squeezed.slice(0, length - 1) + squeezed.slice(-1);
  return [squeezed.length > length ? ends : squeezed, joined.slice(0, length)].filter((each) =>
    /[A-Z]/.test(each),
  );
}
