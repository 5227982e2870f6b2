/** Marks each use of syntax that lies outside a standard or a level. Flags never touch the object code. */
import { NO_QUIRKS } from "../../emulator/profile/description.ts";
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
import { departures } from "./language.ts";
import type { FlagLevel } from "./levels.ts";
import { limitsExceeded } from "./spirit/limits.ts";
import type { ModuleLevel, Standing } from "./table/row.ts";

/** Its `rule` is the level, or "obsolete" for an element that is only noted. */
export interface Flag extends Diagnostic {
  /** Its row in the feature table, or else the name of the rule or limit that is broken. */
  readonly element: string;
  /** Where COBOL-74 has the element, in a flag of a Federal level. */
  readonly place?: ModuleLevel;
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

const rankOfFlag = (level: FlagLevel) => FEDERAL_LEVELS.findIndex(({ flag }) => flag === level);

function reasonFor({ standing, place }: Placed, level: FlagLevel): string | undefined {
  const { cobol85, spirit, droppedWith } = standing;
  const rank = rankOfFlag(level);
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
  standard: "beyond the limits that SPIRIT sets",
  obsolete: "obsolete, and so left out of SPIRIT",
  dropped: "COBOL-74 only, and so not in SPIRIT",
  extension: "an extension, which SPIRIT does not have",
};

type Flagged = Placed & { readonly reason: string };

/** Within a construct of a module that SPIRIT drops, the same reason is not given twice on a line. */
const repeats = (use: Flagged, earlier: Flagged) =>
  earlier.element === use.element ||
  (use.standing.droppedWith !== undefined && earlier.reason === use.reason && contains(earlier.at, use.at));

function tableFlags(uses: readonly Placed[], level: FlagLevel): Flag[] {
  const flags: Flag[] = [];
  let onLine: Flagged[] = [];
  for (const placed of uses) {
    const reason = reasonFor(placed, level);
    if (!reason) continue;
    const use = { ...placed, reason };
    const { element, at, name, standing } = use;
    if (onLine[0]?.at.line !== at.line || onLine[0].at.file !== at.file) onLine = [];
    if (onLine.some((earlier) => repeats(use, earlier))) continue;
    onLine.push(use);
    flags.push({
      severity: "warning",
      rule: level === "cobol85" && standing.cobol85 === "obsolete" ? "obsolete" : level,
      element,
      place: rankOfFlag(level) >= 0 ? use.place : undefined,
      at,
      message: `${name.charAt(0).toUpperCase()}${name.slice(1)}, on line ${at.line}: ${reason}.`,
    });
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

/** Mini-COBOL is the paper's, whatever the machine's own compiler admits. */
function miniFlags(unit: Unit, { options }: Compilation): Flag[] {
  const diagnostics = new Diagnostics();
  const profile = { ...options.profile, quirks: NO_QUIRKS };
  const context = { ...options, profile, language: "mini", diagnostics } as const;
  for (const { text, at } of declarationsIn(unit.text.words).places) {
    if (isReserved(text, context))
      diagnostics.error("reserved-word", at, `Mini-COBOL reserves ${text}. Choose another name.`);
  }
  for (const { element, severity, at, message } of departures(unit.uses, NO_QUIRKS))
    diagnostics[severity](element, at, message);
  checkMini(unit, context);
  return diagnostics.all.map(({ rule, at, message }) => ({
    severity: "warning",
    rule: "mini",
    element: rule,
    at,
    message: withoutOption(message),
  }));
}
