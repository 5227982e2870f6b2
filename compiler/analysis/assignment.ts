/** Finds the unit that each ASSIGN clause means on this machine. */
import type { Assignment } from "../../emulator/object/program.ts";
import type { Names } from "../../emulator/profile/profile.ts";
import type { Context } from "../compilation.ts";
import { didYouMean } from "../suggestion.ts";
import type { Select } from "../syntax/tree/program.ts";

type Unit = readonly [name: string, assignment: Assignment];

const STANDARD_NAMES = {
  reader: ["READER"],
  printer: ["PRINTER"],
  punch: ["PUNCH"],
  tapes: [1, 2, 3, 4, 5, 6].map((drive) => [`TAPE${drive}`]),
};

/** The words and model numbers by which other makers' programs name their units. */
const DEVICE_WORDS = [
  ["punch", /\b(PUNCH|SYSPCH|SYSPUNCH|2540P|1402P|2520P)\b/],
  ["reader", /\b(READER|SYSIN|SYSIPT|KEYBOARD|2540R|1402R|2520R|1442R?|2501)\b/],
  ["printer", /\b(PRINTER|SYSOUT|SYSLST|DISPLAY|1403|1404|1443)\b/],
  ["tape", /\b(TAPES?|240\d)\b/],
] as const;

const unquoted = (name: string) => name.replace(/['"]/g, "").toUpperCase();
/** Two names of one shape differ only in their numbers, as SYS004 and SYS010 do. */
const shapeOf = (name: string) => name.replace(/\d+[A-Z]?\b/g, "0");

function unitsOf(names: Pick<Names, keyof typeof STANDARD_NAMES>): Unit[] {
  return [
    ...(["reader", "printer", "punch"] as const).flatMap((device) =>
      names[device].map((name): Unit => [name, { device }]),
    ),
    ...names.tapes.flatMap((list, place) =>
      list.map((name): Unit => [name, { device: "tape", drive: place + 1 }]),
    ),
  ];
}

const writtenIn = (select: Select) =>
  select.assign.words
    .map((word) => word.text.toUpperCase())
    .join(" ")
    .replace(/ UNITS?$/, "");
const lookUp = (units: readonly Unit[], written: string) =>
  units.find(([name]) => unquoted(name) === written)?.[1];
const sameUnit = (one: Assignment, other: Assignment) => JSON.stringify(one) === JSON.stringify(other);

export function assignUnits(selects: readonly Select[], context: Context): Map<Select, Assignment> {
  const own = unitsOf(context.profile.names);
  const known = [...own, ...unitsOf(STANDARD_NAMES)];
  const taken = selects.map((select) => lookUp(known, writtenIn(select)));
  const freeDrives = known.map(([, unit]) => unit).filter((unit) => unit.device === "tape");

  const assign = (select: Select): Assignment => {
    const written = writtenIn(select);
    const literal = discLiteral(select, context);
    const unit = literal ? undefined : (lookUp(known, written) ?? recognise(select, written));
    if (!unit) return discFile(select, literal ?? written, own, context);
    const familiar = own.some(
      ([name, each]) => each.device === unit.device && shapeOf(unquoted(name)) === shapeOf(written),
    );
    const proper = own.find(([, each]) => sameUnit(each, unit))?.[0];
    if (!familiar && !context.profile.disc && !context.readOnly) {
      const message = `The ${context.profile.name} calls this unit ${proper}. ${written} is taken to mean the same.`;
      context.diagnostics.warning("unit-name", select.assign.at, message);
    }
    return unit;
  };

  const recognise = (select: Select, written: string): Assignment | undefined => {
    // Where there is a disc, a lone word such as TAPE-LOG is the name of a file on it.
    const lone =
      select.assign.words.length === 1 && context.profile.disc && !/^(SYS\d|UR-|\w+$)/.test(written);
    const device = lone ? undefined : DEVICE_WORDS.find(([, words]) => words.test(written))?.[0];
    if (device !== "tape") return device && { device };
    const numbered = /\b[1-6]$/.exec(written)?.[0];
    if (numbered) return { device, drive: Number(numbered) };
    const drive = freeDrives.find((each) => !taken.some((other) => other && sameUnit(each, other)));
    taken.push(drive);
    return drive;
  };

  return new Map(selects.map((select) => [select, assign(select)]));
}

/** The name in `ASSIGN "name"` or `ASSIGN DISK "name"`, as against the unit in `'SYS004' UNIT-RECORD 1403`. */
function discLiteral({ assign: { words } }: Select, { language }: Context): string | undefined {
  const last = words.at(-1);
  return last?.quoted && language !== "mini" ? last.text.trimEnd() : undefined;
}

function discFile(select: Select, name: string, own: readonly Unit[], context: Context): Assignment {
  const { profile, diagnostics } = context;
  const { at, words } = select.assign;
  const quoted = words.some((word) => word.quoted);
  if (context.language === "mini" || !(profile.disc || quoted || context.readOnly)) {
    const names = own.map(([each]) => each);
    const { reader, printer, punch, tapes } = profile.names;
    if (!diagnostics.hasErrorWithin(select.assign.at)) {
      diagnostics.error(
        "unit-name",
        at,
        `The ${profile.name} has no unit called ${name}. Its units are ${reader[0]}, ${printer[0]}, ${punch[0]} and ` +
          `${tapes[0]?.[0]} to ${tapes.at(-1)?.[0]}.${didYouMean(name, names)}`,
      );
    }
  } else if (!profile.disc && !context.readOnly) {
    diagnostics.warning(
      "no-disc",
      at,
      `The ${profile.name} has no disc of its own, so it is lent one for this file.`,
    );
  }
  if (/^DIS[CK]$/.test(name)) return { device: "disc", name: select.name.text };
  return {
    device: "disc",
    name: words.length > 1 && !words.at(-1)?.quoted ? (words[0]?.text ?? name) : name,
  };
}
