/** Notes what a program leaves out that Mini-COBOL or COBOL-74 requires. */
import type { Span } from "../../source/span.ts";
import type { FileEntry } from "../tree/program.ts";
import type { Draft } from "./draft.ts";
import type { StructuralElement } from "./elements.ts";
import { OUTLINE } from "./outline.ts";
import type { Reader } from "./reader.ts";

const REQUIRED: readonly (readonly [string, StructuralElement])[] = [
  ["ENVIRONMENT DIVISION", "environment-omitted"],
  ["CONFIGURATION SECTION", "configuration-omitted"],
  ["SOURCE-COMPUTER", "source-computer-omitted"],
  ["OBJECT-COMPUTER", "object-computer-omitted"],
  ["DATA DIVISION", "data-division-omitted"],
  ["PROCEDURE DIVISION", "procedure-division-omitted"],
];

/** `end` is where the program ends. */
export function noteOmissions(draft: Draft, end: Span, reader: Reader): void {
  const { outline, settings } = draft;
  const order = [...OUTLINE.keys()];
  for (const [header, element] of REQUIRED) {
    const parent = OUTLINE.get(header);
    if (outline.has(header) || (parent && !outline.has(parent))) continue;
    const following = order.slice(order.indexOf(header)).find((each) => outline.written.has(each));
    reader.use(element, outline.written.get(following ?? "") ?? end);
  }
  const [source, object] = [outline.written.get("SOURCE-COMPUTER"), outline.written.get("OBJECT-COMPUTER")];
  if (source && !settings.sourceComputer && !reader.spoiled.has("SOURCE-COMPUTER"))
    reader.use("source-computer-omitted", source);
  if (object && !reader.spoiled.has("OBJECT-COMPUTER")) {
    if (!settings.objectComputer) reader.use("object-computer-omitted", object);
    else if (!settings.memory) reader.use("memory-omitted", settings.objectComputer.at);
  }
  for (const file of draft.files) if (!reader.spoiled.has(file.name.text)) noteFileOmissions(file, reader);
}

function noteFileOmissions({ indicator, name, clauses }: FileEntry, reader: Reader): void {
  if (indicator === "SD") return;
  const label = clauses.find((clause) => clause.kind === "label");
  const identification = clauses.find((clause) => clause.kind === "value-of");
  if (!label) reader.use("label-records-omitted", name.at);
  else if (label.standard && !identification) reader.use("value-of-omitted", label.at);
  else if (!label.standard && identification) reader.use("value-of-unlabelled", identification.at);
  if (!clauses.some((clause) => clause.kind === "data-records")) reader.use("data-records-omitted", name.at);
}
