// The manual's table of language elements, from the feature table.
import { FEATURES } from "../compiler/standards/features.ts";
import { federalLevelOf } from "../compiler/standards/federal.ts";
import { type InMini, OF_ITS_VERB, type Standing } from "../compiler/standards/table/row.ts";

const PREAMBLE = `# Language elements

Where each element stands in the standards that [check](standards.md) knows. This page is generated from the feature
table in \`compiler/standards/table/\` by \`node --import tsx scripts/publish-elements.ts\`.

- **Key** is the \`element\` of a flag in \`check --json\`.
- **Mini** is blank where the element is judged with the construct that it belongs to, or by a rule of
  [Mini-COBOL](mini-cobol.md). An element that is the lack of something says "no" where Mini-COBOL requires it.
- **COBOL-74** gives the module and its level, and **Federal** the lowest level of FIPS PUB 21-1 that has it. Where
  several are listed, the file's organization picks one, and the element is non-standard for any other.
`;

const COBOL_85 = { standard: "yes", obsolete: "obsolete", dropped: "no", extension: "no" };

function inMini(mini: InMini): string {
  if (mini === true) return "yes";
  if (typeof mini === "string" || "requires" in mini) return "no";
  return "warning" in mini ? "warning" : "";
}

function in1974(standing: Standing): string[] {
  if (standing === OF_ITS_VERB) return ["as its verb", "as its verb"];
  if (standing.levels.length === 0) return ["non-standard", "none"];
  return [
    standing.levels.map(({ module, level }) => `${module} ${level}`).join(", "),
    standing.levels.map((place) => federalLevelOf(place) ?? "none").join(", "),
  ];
}

const row = (cells: readonly string[]) => `| ${cells.join(" | ")} |\n`;

export function elementsPage(): string {
  const heading = ["Element", "Key", "Mini", "COBOL-74", "Federal", "COBOL-85", "SPIRIT"];
  let page = PREAMBLE;
  let current = "";
  for (const [element, { topic, name, standing, mini }] of FEATURES) {
    if (topic !== current) page += `\n## ${topic}\n\n${row(heading)}${row(heading.map(() => "---"))}`;
    current = topic;
    page += row([
      name.replace(/[*<>]/g, "\\$&"),
      `\`${element}\``,
      inMini(mini),
      ...in1974(standing),
      COBOL_85[standing.cobol85],
      standing.spirit ? "yes" : "no",
    ]);
  }
  return page;
}
