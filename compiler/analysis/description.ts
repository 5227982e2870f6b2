/** Works out each item's category, form, size and place in its record from its clauses. */
import { type NumberForm, numberLength } from "../../emulator/order-code/operand.ts";
import type { Context } from "../compilation.ts";
import type { Span } from "../source/span.ts";
import type { Name } from "../syntax/tree/expressions.ts";
import { NATIONAL_NEEDS_8_BITS } from "./literals.ts";
import { ancestry, clause, extentOf, tablesOf, variableTableIn } from "./meaning.ts";
import type { Item, Picture, Program } from "./model.ts";
import { NATIONAL_WIDTH } from "./national.ts";
import { readPicture } from "./picture.ts";

/** An index, and each counter of the compiler's own, is a signed binary number of this many digits. */
export const COUNTER_DIGITS = 9;
const MOST_DIMENSIONS = 7;

interface Describing {
  readonly program: Program;
  readonly context: Context;
  fault(item: Item, rule: string, at: Span, message: string): void;
}

export function describe(records: readonly Item[], program: Program, context: Context): void {
  const fault = (item: Item, rule: string, at: Span, message: string) => {
    const known = item.faulty || context.diagnostics.hasErrorWithin(item.entry.at);
    if (!known) context.diagnostics.error(rule, at, message);
    item.faulty = true;
  };
  layOut(records, undefined, { program, context, fault });
}

/** Places items of one level side by side, and returns the characters that they take. */
function layOut(sisters: readonly Item[], group: Item | undefined, describing: Describing): number {
  const start = group?.offset ?? 0;
  let end = start;
  let original: Item | undefined;
  let previous: Item | undefined;
  for (const item of sisters) {
    item.redefines = redefined(item, original, previous, describing);
    item.offset = item.redefines?.offset ?? (group ? end : 0);
    describeItem(item, describing);
    if (group && !item.redefines && original && (original.occurs?.depending || variableTableIn(original))) {
      describing.fault(
        item,
        "occurs-depending",
        item.at,
        `${item.name} follows a table of variable length, which must end its record. Move ${item.name} in front of the table.`,
      );
    }
    end = Math.max(end, item.offset + extentOf(item));
    if (group) checkRedefinition(item, describing);
    if (!item.redefines) original = item;
    previous = item;
  }
  return end - start;
}

function redefined(
  item: Item,
  original: Item | undefined,
  previous: Item | undefined,
  { fault, program }: Describing,
) {
  const name = clause(item.entry.clauses, "redefines")?.name;
  if (!name) return undefined;
  if (name.text === previous?.name) return original === previous ? original : previous.redefines;
  if (name.text !== original?.name) {
    const advice = program.names.has(name.text)
      ? `Move ${item.name} to follow ${name.text}.`
      : original
        ? `Did you mean ${original.name}?`
        : `Describe ${name.text} there.`;
    fault(
      item,
      "redefines-previous",
      name.at,
      `REDEFINES must name the item just before it at the same level. ${advice}`,
    );
  }
  return original;
}

function checkRedefinition(item: Item, { fault, context }: Describing): void {
  const old = item.redefines;
  // Mini-COBOL has a stricter rule of its own.
  if (!old || old.faulty || context.language === "mini") return;
  const [size, room] = [extentOf(item), extentOf(old)];
  if (size > room) {
    fault(
      item,
      "redefines-size",
      item.at,
      `${item.name} has ${size} characters, but ${old.name}, which it redefines, has only ${room}. Describe the larger one first.`,
    );
  }
}

function describeItem(item: Item, describing: Describing): void {
  const { fault } = describing;
  const { clauses } = item.entry;
  const written = clause(clauses, "picture");
  const repeated = clauses.find((each) => clause(clauses, each.kind) !== each);
  if (repeated) fault(item, "clause-repeated", repeated.at, `${item.name} has this clause twice. Keep one.`);
  item.usage = clause(clauses, "usage")?.usage ?? item.parent?.usage ?? "display";
  checkOccurs(item, describing);

  if (item.children.length > 0) {
    item.size = layOut(item.children, item, describing);
    if (written && !item.children[0]?.faulty) {
      fault(
        item,
        "picture-on-group",
        written.at,
        `${item.name} is a group, because ${item.children[0]?.name} has a higher level number, and a group has no PICTURE. Remove it, or give both the same level.`,
      );
    }
    // The size of a group is in doubt when that of any part is.
    item.faulty ||= item.children.some((child) => child.faulty);
  } else if (item.usage === "index") {
    item.category = "numeric";
    item.form = "native";
    item.size = numberLength(item.form, COUNTER_DIGITS, describing.context.profile.code.bits);
  } else if (written) {
    const picture = readPicture(withDigit(written.picture, describing.context), describing.program);
    if (typeof picture !== "string") describeElementary(item, picture, describing);
    else
      fault(
        item,
        "picture",
        written.picture.at,
        `${written.picture.text} is not a valid PICTURE. ${picture}`,
      );
  } else {
    fault(
      item,
      "picture-missing",
      item.at,
      `${item.name} has no parts, so it needs a PICTURE, such as PICTURE X(10) or PICTURE 9(4).`,
    );
  }
}

/** Other compilers take a number that is all scaling and no digits, and some programs have one. */
function withDigit({ text, at }: Name, { language, diagnostics }: Context): string {
  if (language === "mini" || !/^S?V?(P(\(\d+\))?)+V?$/.test(text)) return text;
  const picture = text.startsWith("S") ? "S9" : "9";
  diagnostics.warning(
    "picture",
    at,
    `${text} has no place for a digit, so it is taken as ${picture}. Add a 9.`,
  );
  return picture;
}

function checkOccurs(item: Item, { fault }: Describing): void {
  const { occurs } = item;
  if (!occurs) return;
  if (occurs.count < 1 || (occurs.least ?? 0) > occurs.count) {
    fault(
      item,
      "occurs-count",
      occurs.at,
      `A table needs a count of at least ${Math.max(1, occurs.least ?? 1)}. Raise it.`,
    );
  } else if (tablesOf(item).length > MOST_DIMENSIONS) {
    fault(item, "occurs-depth", occurs.at, `Tables can be nested only ${MOST_DIMENSIONS} deep. Use fewer.`);
  } else if (occurs.depending && tablesOf(item).length > 1) {
    fault(
      item,
      "occurs-depending",
      occurs.at,
      "A table of variable length cannot lie inside another table. Remove DEPENDING ON.",
    );
  }
}

function describeElementary(item: Item, picture: Picture, { fault, context }: Describing): void {
  const { clauses } = item.entry;
  const { bits } = context.profile.code;
  const blanking = clause(clauses, "blank-when-zero");
  const justified = clause(clauses, "justified");
  const sign = clause(clauses, "sign");
  item.picture = picture;
  item.category = blanking && picture.category === "numeric" ? "numeric-edited" : picture.category;
  item.size = picture.size * (item.category === "national" ? NATIONAL_WIDTH : 1);
  if (item.category === "numeric") {
    item.form = formOf(item, picture.signed, bits);
    item.size = numberLength(item.form, picture.digits, bits);
  } else if (item.usage !== "display") {
    fault(
      item,
      "usage",
      item.at,
      `${item.name} is binary or packed, so its PICTURE can have only 9, S, V and P.`,
    );
  }
  if (item.category === "national" && bits < 8) {
    fault(item, "national", item.at, NATIONAL_NEEDS_8_BITS);
  }
  if (blanking && item.category !== "numeric-edited") {
    fault(
      item,
      "blank-when-zero",
      blanking.at,
      `BLANK WHEN ZERO is for numbers, and ${item.name} is not one. Remove it.`,
    );
  }
  if (justified && (item.category === "numeric" || item.category.endsWith("edited"))) {
    fault(item, "justified", justified.at, "JUSTIFIED is not for numeric or edited items. Remove it.");
  }
  if (sign && picture.symbols[0] !== "S") {
    fault(item, "sign", sign.at, `A SIGN clause needs an S in the PICTURE. Add one to that of ${item.name}.`);
  }
}

function formOf(item: Item, signed: boolean, bits: number): NumberForm {
  if (item.usage === "binary" || item.usage === "native")
    return signed ? item.usage : `${item.usage}-unsigned`;
  // A 6-bit character has room for only one digit, so such a machine does not pack them.
  if (item.usage === "packed" && bits === 8) return signed ? "packed" : "packed-unsigned";
  if (!signed) return "unsigned";
  const sign = ancestry(item)
    .map((each) => clause(each.entry.clauses, "sign"))
    .find(Boolean);
  if (sign?.separate) return sign.leading ? "separate-leading" : "separate-trailing";
  return sign?.leading ? "signed-leading" : "signed";
}
