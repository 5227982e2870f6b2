/** The compiler's passes, in order. Each goes on after an error, so that one run reports them all. */
import { analyse } from "./analysis/analyse.ts";
import type { Compilation, CompileOptions, Context, Unit } from "./compilation.ts";
import { type Diagnostic, Diagnostics } from "./diagnostics.ts";
import { generate } from "./generator/generate.ts";
import { checkMini } from "./mini/check.ts";
import { checkQuirks } from "./quirks/check.ts";
import { readSource } from "./source/read.ts";
import type { SourceFile } from "./source/word.ts";
import { checkLanguage, fullCobolAdvice } from "./standards/language.ts";
import { parse } from "./syntax/parse.ts";

/** The first program of the first source is the main one. The others are linked to it. */
export function compile(sources: readonly SourceFile[], options: CompileOptions): Compilation {
  const context = { ...options, diagnostics: new Diagnostics() };
  const units = sources.map((source) => readUnit(source, context));
  const advice = fullCobolAdvice(units, context);
  if (advice) return { options, units, diagnostics: [advice], addresses: new Map() };
  const { object, addresses } = generate(units, context);
  return { options, units, diagnostics: inCardOrder(context.diagnostics.all, units), addresses, object };
}

function readUnit(source: SourceFile, context: Context): Unit {
  const text = readSource(source, context);
  const parsed = parse(text, context);
  const uses = [...text.uses, ...parsed.uses];
  checkLanguage(uses, context);
  const unit = { text, uses, programs: analyse(parsed.programs, context) };
  if (context.language === "mini") checkMini(unit, context);
  checkQuirks(unit, context);
  return unit;
}

export function inCardOrder(diagnostics: readonly Diagnostic[], units: readonly Unit[]): Diagnostic[] {
  if (diagnostics.length < 2) return [...diagnostics];
  const cards = units.flatMap((unit) => unit.text.cards);
  const places = new Map(cards.map(({ file, line }, place) => [`${line} ${file}`, place] as const).reverse());
  const placeOf = ({ at }: Diagnostic) => places.get(`${at.line} ${at.file}`) ?? cards.length;
  return diagnostics.toSorted(
    (one, other) => placeOf(one) - placeOf(other) || one.at.column - other.at.column,
  );
}
