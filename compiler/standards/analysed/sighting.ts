/** How an element is recognised when it takes more than its syntax to tell. */
import type { Program } from "../../analysis/model.ts";
import type { Span } from "../../source/span.ts";
import type { ElementUse } from "../../source/word.ts";
import type { Element } from "../features.ts";

type Places = Span | readonly (Span | false | undefined)[] | false | undefined;

/** For each element, where a subject uses it. */
export type Sightings<Subject, Whole = Program> = Partial<
  Record<Element, (subject: Subject, whole: Whole) => Places>
>;

export function sighted<Subject, Whole>(
  sightings: Sightings<Subject, Whole>,
  subjects: readonly Subject[],
  whole: Whole,
): ElementUse[] {
  const uses: ElementUse[] = [];
  for (const [element, sight] of Object.entries(sightings)) {
    for (const subject of subjects) {
      const places = sight(subject, whole);
      if (places) for (const at of [places].flat()) if (at) uses.push({ element, at });
    }
  }
  return uses;
}
