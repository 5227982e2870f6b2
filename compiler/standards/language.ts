/** Holds a deck to the formats of Mini-COBOL, and knows a program that was never meant to keep to them. */
import { isComputer, type Profile, type Quirks } from "../../emulator/profile/profile.ts";
import type { Compilation, Context, Unit } from "../compilation.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { LONGEST_WORD } from "../mini/words.ts";
import { contains, type Span } from "../source/span.ts";
import type { ElementUse } from "../source/word.ts";
import { oneOf } from "../syntax/mistakes/explanation.ts";
import { featureOf, outermostFirst } from "./features.ts";

/** The elements that a maker's compiler demands although Mini-COBOL lacks them, or has a rule of its own for. */
function makersAffairs(quirks: Quirks): Set<string | false> {
  return new Set([
    quirks.recordingMode && "recording-mode",
    quirks.inputType && "ict-type",
    quirks.valueOfClause !== "obeyed" && "value-of-omitted",
    ...[...quirks.figurativeSpelling].flat().map((spelling) => spelling.toLowerCase()),
  ]);
}

type Departure = ElementUse & Pick<Diagnostic, "severity" | "message">;

/** One construct draws one error, whatever lies within it. */
export function departures(uses: readonly ElementUse[], quirks: Quirks): Departure[] {
  const found: Departure[] = [];
  const admitted = makersAffairs(quirks);
  let refused: Span | undefined;
  for (const use of outermostFirst(uses.filter((each) => featureOf(each).mini !== true))) {
    const { name, mini } = featureOf(use);
    if (mini === true || admitted.has(use.element) || (refused && contains(refused, use.at))) continue;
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
const EXAMPLES = 3;

const isOmission = ({ element }: ElementUse) => element.endsWith("-omitted");
const isAfter1974 = (use: ElementUse) => !isOmission(use) && featureOf(use).standing.levels.length === 0;

const namesMachine = (units: readonly Unit[], { names }: Profile) =>
  units.some(({ programs }) =>
    programs.some(({ tree }) => isComputer(tree.environment.objectComputer?.text ?? "", names)),
  );

function seemsFullCobol(units: readonly Unit[], errors: readonly Departure[], profile: Profile): boolean {
  const longNames = units
    .flatMap(({ programs }) => programs)
    .flatMap(({ name, names, paragraphs }) => [name, ...names.keys(), ...paragraphs.map((each) => each.name)])
    .filter(({ length }) => length > LONGEST_WORD).length;
  const has = (element: string) => units.some(({ uses }) => uses.some((use) => use.element === element));
  const isOldFashioned = has("picture") && !has("pic") && !errors.some(isAfter1974);
  const seemsMini = has("memory") || (longNames === 0 && (isOldFashioned || namesMachine(units, profile)));
  const kinds = new Set(errors.map(({ element }) => element)).size + Math.min(longNames, 1);
  return seemsMini ? kinds >= KINDS_IN_OWN && longNames >= LONG_NAMES_IN_OWN : kinds >= KINDS_IN_STRANGER;
}

const FULL_COBOL = "full-cobol";

/** Whether a compilation ended in the advice below. */
export const isFullCobol = ({ diagnostics }: Compilation): boolean => diagnostics[0]?.rule === FULL_COBOL;

/** The one message for a program in full COBOL, to be given in place of its hundred errors. */
export function fullCobolAdvice(
  units: readonly Unit[],
  { language, profile, diagnostics }: Context,
): Diagnostic | undefined {
  if (language !== "mini" || profile.language !== "mini" || diagnostics.errorCount === 0) return undefined;
  const errors = units
    .flatMap(({ uses }) => departures(uses, profile.quirks))
    .filter(({ severity }) => severity === "error");
  const telling = errors.every(isOmission) ? errors : errors.filter((each) => !isOmission(each));
  const own = units[0]?.text.cards[0]?.file;
  const first = telling.find(({ at }) => at.file === own) ?? telling[0];
  if (!first || !seemsFullCobol(units, errors, profile)) return undefined;
  const examples = [...new Set(telling.map((use) => featureOf(use).name))].slice(0, EXAMPLES);
  const remedy = namesMachine(units, profile)
    ? "Run it with --language cobol85. If it does not fit this machine, use --machine spirit."
    : "Run it with --machine spirit. To stay on this machine, if the program fits, use --language cobol85.";
  return {
    severity: "error",
    rule: FULL_COBOL,
    at: first.at,
    message: `This program is in full COBOL, and this machine's compiler takes Mini-COBOL, which has no ${oneOf(examples)}. ${remedy}`,
  };
}
