/** One alternative of a rule, as the generated grammar gives it. */

export interface Terminal {
  readonly type: string;
  /** The token is handed to the builder. */
  readonly kept: boolean;
}

export interface Production {
  readonly name: string;
  readonly symbols: (string | Terminal)[];
  /** How many of the symbols have values. */
  readonly parts: number;
  /** Its row in the feature table. */
  readonly element?: string;
  /** Takes the parts, then the span. With none, a lone part is passed on. */
  readonly build: ((...parts: never[]) => unknown) | undefined;
}

export const begin = (first: unknown) => [first];

export function append(list: unknown[], next: unknown): unknown[] {
  list.push(next);
  return list;
}

export const together = (...partsAndSpan: unknown[]) => partsAndSpan.slice(0, -1);
