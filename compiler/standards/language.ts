/** Holds a deck to the formats of Mini-COBOL, and knows a program that was never meant to keep to them. */
import type { Quirks } from "../../emulator/profile/profile.ts";
import type { Context, Unit } from "../compilation.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { LONGEST_WORD } from "../mini/words.ts";
import { contains, type Span } from "../source/span.ts";
import type { ElementUse } from "../source/word.ts";
import { oneOf } from "../syntax/mistakes/explanation.ts";
import { featureOf, outermostFirst } from "./features.ts";

/** Whether a maker's compiler demands what Mini-COBOL lacks, or has a rule of its own for it. */
function isMakersAffair(element: string, quirks: Quirks): boolean {
  if (element === "recording-mode") return quirks.recordingMode;
  if (element === "ict-type") return quirks.inputType;
  if (element === "value-of-omitted") return quirks.valueOfClause !== "obeyed";
  return [...quirks.figurativeSpelling].flat().includes(element.toUpperCase());
}

type Departure = ElementUse & Pick<Diagnostic, "severity" | "message">;

/** One construct draws one error, whatever lies within it. */
export function departures(uses: readonly ElementUse[], quirks: Quirks): Departure[] {
  const found: Departure[] = [];
  let refused: Span | undefined;
  for (const use of outermostFirst(uses.filter((each) => featureOf(each).mini !== true))) {
    const { name, mini } = featureOf(use);
    if ((refused && contains(refused, use.at)) || isMakersAffair(use.element, quirks)) continue;
    if (mini === true) continue;
    if (typeof mini === "string" || "requires" in mini) {
      refused = use.at;
      const rule = typeof mini === "string" ? `has no ${name}. ${mini}` : `requires ${mini.requires}`;
      found.push({
        ...use,
        severity: "error",
        message: `Mini-COBOL ${rule}`,
      });
    } else if ("warning" in mini) found.push({ ...use, severity: "warning", message: mini.warning });
  }
  return found;
}

export function checkLanguage(
  uses: readonly ElementUse[],
  { language, profile, diagnostics }: Context,
): void {
  if (language !== "mini") return;
  for (const { severity, at, message } of departures(uses, profile.quirks)) {
    if (severity === "error")
      diagnostics.error("not-mini-cobol", at, `${message} For full COBOL, use --language cobol85.`);
    else if (!diagnostics.hasErrorWithin(at)) diagnostics.warning("optional-word", at, message);
  }
}

/** How many kinds of departure mark a program as full COBOL: one that shows no sign of Mini-COBOL, and one that does. */
const KINDS_IN_STRANGER = 2;
const KINDS_IN_OWN = 8;
const LONG_NAMES_IN_OWN = 20;

/** The one message for a program in full COBOL, to be given in place of its hundred errors. */
export function fullCobolAdvice(
  units: readonly Unit[],
  { language, profile }: Context,
): Diagnostic | undefined {
  if (language !== "mini" || profile.language !== "mini") return undefined;
  const uses = units.flatMap((unit) => unit.uses);
  const errors = departures(uses, profile.quirks).filter(({ severity }) => severity === "error");
  const [first] = errors;
  if (!first) return undefined;
  const programs = units.flatMap((unit) => unit.programs);
  const names = programs.flatMap(({ name, names, paragraphs }) => [
    name,
    ...names.keys(),
    ...paragraphs.map((each) => each.name),
  ]);
  const longNames = names.filter(({ length }) => length > LONGEST_WORD).length;
  const has = (element: string) => uses.some((use) => use.element === element);
  const seemsMini =
    has("memory") ||
    (has("picture") && !has("pic") && longNames === 0 && !errors.some(isFrom1985)) ||
    programs.some(({ tree }) =>
      profile.names.computers.includes(tree.environment.objectComputer?.text ?? ""),
    );
  const kinds = new Set(errors.map(({ element }) => element)).size + Math.min(longNames, 1);
  if (seemsMini ? kinds < KINDS_IN_OWN || longNames < LONG_NAMES_IN_OWN : kinds < KINDS_IN_STRANGER)
    return undefined;
  const telling = errors.filter(({ element }) => !element.endsWith("-omitted"));
  const examples = [
    ...new Set((telling.length > 0 ? telling : errors).map((use) => featureOf(use).name)),
  ].slice(0, 3);
  return {
    severity: "error",
    rule: "full-cobol",
    at: (telling[0] ?? first).at,
    message:
      `This program is in full COBOL, and this machine's compiler takes Mini-COBOL, which has no ${oneOf(examples)}. ` +
      "Run it with --machine spirit. To stay on this machine, if the program fits, use --language cobol85.",
  };
}

const isFrom1985 = (use: ElementUse) =>
  !use.element.endsWith("-omitted") && featureOf(use).standing.levels.length === 0;
