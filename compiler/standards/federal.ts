/** The four levels of FIPS PUB 21-1, and the message that its paragraph 11.3(c) demands. */
import { MODULES, type Module, type ModuleLevel, type Standing } from "./table/row.ts";

export const FEDERAL_LEVELS = [
  { flag: "fips-low", name: "Low" },
  { flag: "fips-low-intermediate", name: "Low-Intermediate" },
  { flag: "fips-high-intermediate", name: "High-Intermediate" },
  { flag: "fips-high", name: "High" },
] as const;

/** Its place among FEDERAL_LEVELS. What is in none of them ranks above them all. */
export function rankOf(level: ModuleLevel | undefined): number {
  return (level && MODULES[level.module][level.level - 1]) ?? FEDERAL_LEVELS.length;
}

/** Where a use stands in COBOL-74. One that concerns several kinds of file is judged by the most demanding. */
export function placeIn1974({ levels, byFile }: Standing, modules: () => Module[]): ModuleLevel | undefined {
  if (!byFile) return levels[0];
  const levelIn = (module: Module) => levels.find((level) => level.module === module);
  const places = modules().map(
    (module) => levelIn(module) ?? (module === "Sort-Merge" ? levelIn("Sequential I-O") : undefined),
  );
  return places.reduce((highest, place) => (rankOf(place) > rankOf(highest) ? place : highest));
}

export const federalLevelOf = (place: ModuleLevel | undefined): string | undefined =>
  FEDERAL_LEVELS[rankOf(place)]?.name;

export function federalReason(place: ModuleLevel | undefined, { cobol85 }: Standing): string {
  if (!place)
    return `non-standard, since ${cobol85 === "extension" ? "it is an extension" : "COBOL-74 does not have it"}`;
  const federal = federalLevelOf(place);
  const verdict = federal ? `needs Federal level ${federal}` : "is standard but in no Federal level";
  return `${place.module} level ${place.level}, which ${verdict}`;
}
