/** Marks each use of syntax that lies outside a standard or a level. Flags never touch the object code. */
import type { Compilation, Unit } from "../compilation.ts";
import { inCardOrder } from "../compile.ts";
import { type Diagnostic, Diagnostics } from "../diagnostics.ts";
import { checkMini } from "../mini/check.ts";
import { contains } from "../source/span.ts";
import type { ElementUse } from "../source/word.ts";
import { declarationsIn } from "../syntax/words/declarations.ts";
import { isReserved } from "../syntax/words/reserved.ts";
import { fileModules } from "./analysed/file-modules.ts";
import { usesOf } from "./analysed/uses.ts";
import { featureOf, outermostFirst } from "./features.ts";
import { FEDERAL_LEVELS, federalReason, placeIn1974, rankOf } from "./federal.ts";
import { checkLanguage } from "./language.ts";
import type { FlagLevel } from "./levels.ts";
import { limitsExceeded } from "./spirit/limits.ts";
import type { ModuleLevel, Standing } from "./table/row.ts";

/** Its `rule` is the level, or "obsolete" for an element that is only noted. */
export interface Flag extends Diagnostic {
  /** Its row in the feature table, or else the name of the rule or limit that is broken. */
  readonly element: string;
}

export const isObstacle = ({ rule }: Flag): boolean => rule !== "obsolete";

interface Placed extends ElementUse {
  readonly name: string;
  readonly standing: Standing;
  readonly place: ModuleLevel | undefined;
}

/** Makes the function that gives a compilation's flags at any level, in the order of the text. */
export function flagger(compilation: Compilation): (level: FlagLevel) => Flag[] {
  const units = compilation.units.map((unit) => ({ unit, uses: placedUses(unit) }));
  return (level) =>
    units.flatMap(({ unit, uses }) =>
      outermostFirst([
        ...(level === "mini" ? miniFlags(unit, compilation) : tableFlags(uses, level)),
        ...(level === "spirit" ? limitFlags(unit) : []),
      ]),
    );
}

/** The compilation with flags among its diagnostics, but for those that it has already. */
export function withFlags(compilation: Compilation, flags: readonly Flag[]): Compilation {
  const key = ({ at, message }: Diagnostic) => `${at.file} ${at.line} ${at.column} ${withoutOption(message)}`;
  const known = new Set(compilation.diagnostics.map(key));
  const diagnostics = [...compilation.diagnostics, ...flags.filter((each) => !known.has(key(each)))];
  return { ...compilation, diagnostics: inCardOrder(diagnostics, compilation.units) };
}

function placedUses(unit: Unit): Placed[] {
  const modulesAt = fileModules(unit.programs);
  return outermostFirst(usesOf(unit)).map((use) => {
    const { name, standing } = featureOf(use);
    return { ...use, name, standing, place: placeIn1974(standing, () => modulesAt(use.at)) };
  });
}

function reasonFor({ standing, place }: Placed, level: FlagLevel): string | undefined {
  const { cobol85, spirit, droppedWith } = standing;
  const rank = FEDERAL_LEVELS.findIndex(({ flag }) => flag === level);
  if (rank >= 0) return rankOf(place) > rank ? federalReason(place, standing) : undefined;
  if (level === "cobol85") return REASONS_85[cobol85];
  if (spirit) return undefined;
  return droppedWith ? `part of the ${droppedWith} module, which SPIRIT drops` : REASONS_SPIRIT[cobol85];
}

const REASONS_85 = {
  standard: undefined,
  obsolete: "obsolete in COBOL-85, which keeps it only for older programs",
  dropped: "COBOL-74 only, since COBOL-85 dropped it",
  extension: "an extension, which COBOL-85 does not have",
};

const REASONS_SPIRIT = {
  standard: "beyond a limit of SPIRIT's Table A-2",
  obsolete: "obsolete, and so left out of SPIRIT",
  dropped: "COBOL-74 only, and so not in SPIRIT",
  extension: "an extension, which SPIRIT does not have",
};

/** A line draws one flag for each element, and none for what only repeats the flag of the construct that it is in. */
function tableFlags(uses: readonly Placed[], level: FlagLevel): Flag[] {
  const flags: Flag[] = [];
  let onLine: (ElementUse & { reason: string })[] = [];
  for (const use of uses) {
    const { element, at, name, standing } = use;
    const reason = reasonFor(use, level);
    if (!reason) continue;
    if (onLine[0]?.at.line !== at.line || onLine[0].at.file !== at.file) onLine = [];
    if (
      onLine.some(
        (old) =>
          old.element === element || (old.reason === reason && standing.droppedWith && contains(old.at, at)),
      )
    )
      continue;
    onLine.push({ element, at, reason });
    const rule = level === "cobol85" && standing.cobol85 === "obsolete" ? "obsolete" : level;
    const message = `${name.charAt(0).toUpperCase()}${name.slice(1)}, on line ${at.line}: ${reason}.`;
    flags.push({ severity: "warning", rule, element, at, message });
  }
  return flags;
}

function limitFlags(unit: Unit): Flag[] {
  return limitsExceeded(unit).map(({ item, most, what, found, at }) => ({
    severity: "warning",
    rule: "spirit",
    element: `limit-${item}`,
    at,
    message: `SPIRIT allows at most ${most} ${what}, and here it is ${found} (Table A-2, item ${item}).`,
  }));
}

/** Advice to use --language is of no use to one who asked for flags. */
const withoutOption = (message: string) => message.replace(/ [^.]*--language cobol85\.$/, "");

function miniFlags(unit: Unit, { options }: Compilation): Flag[] {
  const context = { ...options, language: "mini", diagnostics: new Diagnostics() } as const;
  for (const { text, at } of declarationsIn(unit.text.words).places) {
    if (isReserved(text, context))
      context.diagnostics.error("reserved-word", at, `Mini-COBOL reserves ${text}. Choose another name.`);
  }
  checkLanguage(unit.uses, context);
  checkMini(unit, context);
  return context.diagnostics.all.map(({ rule, at, message }) => ({
    severity: "warning",
    rule: "mini",
    element: rule,
    at,
    message: withoutOption(message),
  }));
}
