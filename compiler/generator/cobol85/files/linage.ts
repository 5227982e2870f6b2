/** LINAGE: tells the executive the layout of the page, and keeps LINAGE-COUNTER. */
import { clause, enclosing } from "../../../analysis/meaning.ts";
import type { Item } from "../../../analysis/model.ts";
import type { Coder } from "../../coder.ts";
import { itemDatum } from "../../operands/items.ts";
import { asNumber, numberOf } from "../../operands/numbers.ts";
import type { UsedFile } from "../../verbs/files.ts";
import { clauseDatum } from "../operands/references.ts";
import { enquire } from "./outcomes.ts";

export function layOutPage(file: UsedFile, coder: Coder): void {
  const linage = clause(file.entry?.clauses, "linage");
  if (!linage) return;
  const lines = [linage.body, linage.footing, linage.top, linage.bottom].map(
    (value) =>
      value &&
      (value.kind === "reference" ? asNumber(clauseDatum(value, coder), coder) : numberOf(value, coder)),
  );
  coder.extracode("LINAGE", file.number, lines);
}

export function countLines(file: UsedFile, coder: Coder): void {
  if (!file.description.linage) return;
  const counter = enclosing(coder.program)
    .flatMap(({ names }) => names.get("LINAGE-COUNTER") ?? [])
    .find((each): each is Item => each.kind === "item" && each.file === file.meaning);
  if (counter) enquire(file, "linage-counter", itemDatum(counter, [], file.at, coder).operand, coder);
}
