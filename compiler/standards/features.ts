/**
 * The one feature table: to which standards and levels each language element belongs. The grammar, the source
 * reader and the analysed program all name their elements by its keys.
 */
import type { ElementUse } from "../source/word.ts";
import { CONTROL_ROWS } from "./table/control.ts";
import { DATA_ROWS } from "./table/data.ts";
import { FILES_ROWS } from "./table/files.ts";
import { MODULES_ROWS } from "./table/modules.ts";
import { PROGRAM_ROWS } from "./table/program.ts";
import type { InMini, Rows, Standing } from "./table/row.ts";
import { STATEMENTS_ROWS } from "./table/statements.ts";
import { TEXT_ROWS } from "./table/text.ts";

const TOPICS = {
  ...TEXT_ROWS,
  ...PROGRAM_ROWS,
  ...DATA_ROWS,
  ...CONTROL_ROWS,
  ...STATEMENTS_ROWS,
  ...FILES_ROWS,
  ...MODULES_ROWS,
};

export type Element = { [Topic in keyof typeof TOPICS]: keyof (typeof TOPICS)[Topic] }[keyof typeof TOPICS];

interface Feature {
  readonly topic: string;
  /** It reads well after "has no". */
  readonly name: string;
  readonly standing: Standing;
  readonly mini: InMini;
}

export const FEATURES: ReadonlyMap<string, Feature> = new Map(
  Object.entries<Rows>(TOPICS).flatMap(([topic, rows]) =>
    Object.entries(rows).map(
      ([element, [name, standing, mini = "Leave it out."]]) =>
        [element, { topic, name, standing, mini }] as const,
    ),
  ),
);

export function featureOf({ element }: ElementUse): Feature {
  const feature = FEATURES.get(element);
  if (!feature) throw new Error(`The feature table has no row for ${element}`);
  return feature;
}

/** In the order of each file's text, and each before those that lie within it. */
export function outermostFirst<Use extends ElementUse>(uses: readonly Use[]): Use[] {
  return uses.toSorted(
    ({ at: one }, { at: other }) =>
      Number(one.file > other.file) - Number(one.file < other.file) ||
      one.line - other.line ||
      one.column - other.column ||
      other.endLine - one.endLine ||
      other.endColumn - one.endColumn,
  );
}
