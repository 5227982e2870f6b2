/** What relative and indexed files add: reading by key, START and DELETE. */
import { EQUAL } from "../../../../emulator/order-code/orders.ts";
import { clause, isKeyed } from "../../../analysis/meaning.ts";
import type { Reference } from "../../../syntax/tree/expressions.ts";
import type { Delete, Start } from "../../../syntax/tree/statements.ts";
import type { Argument, Coder } from "../../coder.ts";
import type { Datum } from "../../operands/datum.ts";
import { meaningOf } from "../../operands/items.ts";
import { asNumber } from "../../operands/numbers.ts";
import { refuse } from "../../refusal.ts";
import { RELATIONS } from "../../verbs/conditions.ts";
import { fileOf, type UsedFile } from "../../verbs/files.ts";
import type { FullCoder } from "../coder.ts";
import { clauseDatum } from "../operands/references.ts";
import { conclude, enquire } from "./outcomes.ts";

export function relativeKeyOf(file: UsedFile, coder: Coder): Datum | undefined {
  const key = file.organization === "relative" ? clause(file.select?.clauses, "relative-key") : undefined;
  const datum = key && clauseDatum(key.item, coder);
  if (datum) asNumber(datum, coder);
  return datum;
}

/** After sequential access, the RELATIVE KEY tells which record it was. */
export function noteRelativeKey(file: UsedFile, coder: Coder): void {
  const key = relativeKeyOf(file, coder);
  if (key) enquire(file, "relative-key", key.operand, coder);
}

export function fetch(file: UsedFile, name: Reference | undefined, coder: FullCoder): void {
  coder.extracode("FETCH", file.number, keyOf(file, name, "READ", coder)[0]);
}

export function start(statement: Start, coder: FullCoder): void {
  const file = fileOf(statement.file, coder);
  const { key } = statement;
  coder.extracode(
    "START",
    file.number,
    key ? RELATIONS[key.operator] : EQUAL,
    keyOf(file, key?.item, "START", coder),
  );
  conclude(file, { phrases: statement, mayEnd: true }, coder);
}

export function deleteRecord(statement: Delete, coder: FullCoder): void {
  const file = fileOf(statement.file, coder);
  checkKeyed(file, "DELETE", coder);
  coder.extracode(
    "DELETE",
    file.number,
    file.access === "sequential" ? undefined : relativeKeyOf(file, coder)?.operand,
  );
  conclude(file, { phrases: statement, mayEnd: true }, coder);
}

function checkKeyed(file: UsedFile, verb: string, coder: FullCoder): void {
  if (isKeyed(file)) return;
  refuse(
    "organization",
    coder.at,
    `${verb} is for relative and indexed files, and ${file.name} is sequential.`,
  );
}

/** The key as the executive wants it, and how many of its characters count. */
function keyOf(file: UsedFile, name: Reference | undefined, verb: string, coder: FullCoder): Argument[] {
  checkKeyed(file, verb, coder);
  if (file.organization === "relative") {
    const key =
      relativeKeyOf(file, coder) ??
      refuse("organization", coder.at, `${verb} needs a RELATIVE KEY clause in the SELECT of ${file.name}.`);
    if (name && meaningOf(name, ["item"], coder) !== key.item)
      refuse(
        "record-key",
        name.at,
        `The key of ${file.name} is ${key.name}. MOVE the record's number to that, and name it here.`,
      );
    return [key.operand, undefined];
  }
  if (!name) return [0, undefined];
  // The leading part of a key will do, and so will an item of another record that lies in the same place.
  const item = meaningOf(name, ["item"], coder);
  const candidates = file.keys.filter(
    (key) => item.file === file.meaning && key.offset === item.offset && key.size >= item.size,
  );
  const key =
    candidates.find((each) => each === item) ??
    candidates.find((each) => each.size === item.size) ??
    candidates[0];
  if (!key)
    return refuse(
      "record-key",
      name.at,
      `${item.name} is not a key of ${file.name}. Name its RECORD KEY or an ALTERNATE RECORD KEY.`,
    );
  return [file.keys.indexOf(key), item.size];
}
