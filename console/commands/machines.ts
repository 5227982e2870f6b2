/** `minicobol machines`: lists the profiles, or shows one with the basis of each fact. */
import { APPENDIX, isQuirk } from "../../compiler/quirks/catalogue.ts";
import { orderInWords } from "../../compiler/quirks/collating.ts";
import { codePoints, profileOf, stated } from "../../emulator/profile/description.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import type { Description } from "../../emulator/profile/schema.ts";
import { print } from "../media/output.ts";
import { loadDescription } from "../profiles.ts";
import { shippedProfiles } from "../running/memory-room.ts";
import { table, wrapped } from "../terminal/layout.ts";
import { EXIT } from "../trouble.ts";

export async function machines(name: string | undefined, { json = false } = {}): Promise<number> {
  if (name === undefined) {
    const summaries = shippedProfiles().map(summaryOf);
    print(json ? `${JSON.stringify(summaries, null, 2)}\n` : listOf(summaries));
  } else {
    const { id, description } = loadDescription(name);
    const account = accountOf(profileOf(id, description), description);
    print(json ? `${JSON.stringify(account, null, 2)}\n` : pageOf(account));
  }
  return EXIT.done;
}

const quirksOf = (profile: Profile) =>
  Object.keys(APPENDIX)
    .filter(isQuirk)
    .filter((rule) => APPENDIX[rule].inWords(profile));

function summaryOf(profile: Profile) {
  const { id, name, language, core, code } = profile;
  return { id, name, language, core, bits: code.bits, quirks: quirksOf(profile) };
}

function listOf(summaries: readonly ReturnType<typeof summaryOf>[]): string {
  const rows = summaries.map(({ id, name, core, bits, quirks }) => [
    id,
    name,
    `${core}`,
    `${bits}`,
    quirks.join(", "),
  ]);
  const lines = table([["Machine", "Name", "Core", "Bits", "Quirks"], ...rows], { right: [2, 3] });
  return `${lines.join("\n")}\n\nFor the facts of one, and its quirks in words: minicobol machines NAME\n`;
}

interface Marks {
  readonly basis?: string;
  readonly assumed?: string;
}

/** A fact with no basis is assumed. */
function marksOf(fact: unknown): Marks & { basis: string } {
  const { basis = "assumed", assumed }: Marks = typeof fact === "object" && fact !== null ? fact : {};
  return { basis, assumed };
}

function accountOf(profile: Profile, description: Description) {
  const { name: _name, quirks, code, labels, speeds, tape, names, console, ...plain } = description;
  const keyed = (section: string, facts: object) =>
    Object.entries(facts).map(([key, fact]) => ({
      key: section + key,
      value: stated<unknown>(fact),
      ...marksOf(fact),
    }));
  const { basis: _basis, assumed: _assumed, ...layout } = labels;
  const graphics = codePoints(code.graphics).sort((one, other) => one.code - other.code);
  const characters = {
    bits: code.bits,
    order: orderInWords(profile.code),
    graphics: graphics.map((it) => it.graphic).join(""),
  };
  return {
    id: profile.id,
    name: profile.name,
    quirks: quirksOf(profile).map((rule) => ({
      rule,
      class: APPENDIX[rule].class,
      meaning: APPENDIX[rule].inWords(profile) || "",
      ...marksOf(quirks[rule]),
    })),
    facts: [
      ...keyed("", plain),
      { key: "code", value: characters, ...marksOf(code) },
      ...keyed("speeds.", speeds),
      ...keyed("tape.", tape),
      { key: "labels", value: layout, ...marksOf(labels) },
      ...keyed("names.", names),
      ...keyed("console.", console),
    ],
  };
}

function valueInWords(value: unknown): string {
  if (Array.isArray(value)) {
    return (
      value
        .map(valueInWords)
        .join(typeof value[0] === "number" ? "-" : Array.isArray(value[0]) ? "; " : ", ") || "none"
    );
  }
  if (typeof value !== "object" || value === null) return String(value);
  return Object.entries(value)
    .map(([key, part]) => `${key} ${valueInWords(part)}`)
    .join("; ");
}

function pageOf({ id, name, quirks, facts }: ReturnType<typeof accountOf>): string {
  const sources = [...new Set([...quirks, ...facts].map(({ basis }) => basis))].filter(
    (basis) => !/^(assumed|paper|appendix \([abc]\))$/.test(basis),
  );
  const mark = ({ basis, assumed }: ReturnType<typeof marksOf>) => {
    const cited = sources.includes(basis) ? `source ${sources.indexOf(basis) + 1}` : basis;
    if (!assumed) return `[${cited}]`;
    return basis === "assumed" ? `[assumed: ${assumed}]` : `[${cited}; assumed: ${assumed}]`;
  };
  const section = (heading: string, lines: readonly string[]) => [
    "",
    heading,
    ...(lines.length > 0 ? lines : ["none"]).flatMap((line) => wrapped(line, 2, 6)),
  ];
  return `${[
    `${id}: ${name}`,
    ...section(
      "Quirks",
      quirks.map((quirk) => `${quirk.rule}: ${quirk.meaning} ${mark(quirk)}`),
    ),
    ...section(
      "Facts",
      facts.map((fact) => `${fact.key}: ${valueInWords(fact.value)} ${mark(fact)}`),
    ),
    ...section(
      "Sources",
      sources.map((source, place) => `${place + 1}. ${source}`),
    ),
  ].join("\n")}\n`;
}
