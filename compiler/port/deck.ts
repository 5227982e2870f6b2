/** The deck, as the alterations so far have left it. */
import { analyse } from "../analysis/analyse.ts";
import type { CompileOptions } from "../compilation.ts";
import { type Diagnostic, Diagnostics } from "../diagnostics.ts";
import { cardsOf } from "../source/layout/cards.ts";
import { readSource } from "../source/read.ts";
import type { SourceFile } from "../source/word.ts";
import { parse } from "../syntax/parse.ts";
import { numbered, type PortedCard } from "./cards.ts";
import { type Alteration, Draft, type Remark, type Route } from "./draft.ts";

export interface Ported {
  readonly text: string;
  readonly remarks: readonly Remark[];
}

export class Deck {
  readonly #name: string;
  readonly #options: CompileOptions;
  readonly #route: Route;
  readonly #original: string;
  readonly #remarks: Remark[] = [];
  #cards: readonly PortedCard[];
  #edited = false;
  #reading: ReturnType<typeof read> | undefined;

  constructor(source: SourceFile, options: CompileOptions, route: Route) {
    this.#name = source.name;
    this.#options = options;
    this.#route = route;
    this.#original = source.text;
    const images = cardsOf(source, options.free ?? false).map(({ image }) => image);
    const saved = source.text.split(/\r\n?|\n/);
    const lines = saved.length < images.length ? images : saved.slice(0, saved.at(-1) ? undefined : -1);
    this.#cards = lines.map((text, place) => ({ text, origin: place + 1, added: false }));
  }

  get source(): SourceFile {
    return {
      name: this.#name,
      text: this.#edited ? `${numbered(this.#cards).join("\n")}\n` : this.#original,
    };
  }

  get isLegible(): boolean {
    return this.#read().errors === 0;
  }

  /** Gives true if it changed anything. */
  alter(alteration: Alteration): boolean {
    const draft = this.#draft();
    for (const program of draft.programs) alteration(draft, program);
    for (const remark of draft.remarks) this.#remarks.push(remark);
    if (!draft.isEdited) return false;
    [this.#cards, this.#edited, this.#reading] = [draft.cards(), true, undefined];
    return true;
  }

  /** `errors` are those that the deck still draws. */
  finish(errors: readonly Diagnostic[]): Ported {
    const said = new Set(this.#remarks.filter(({ kind }) => kind === "undecided").map(({ rule }) => rule));
    const draft = this.#draft();
    for (const { rule, at, message } of errors)
      if (!said.has(rule)) draft.remark("undecided", rule, at, message);
    const remarks = [...this.#remarks, ...draft.remarks].sort((one, other) => one.line - other.line);
    return { text: this.source.text, remarks };
  }

  #read(): ReturnType<typeof read> {
    this.#reading ??= read(this.source, this.#options);
    return this.#reading;
  }

  #draft(): Draft {
    const { text, programs } = this.#read();
    return new Draft(this.#route, this.#name, this.#cards, text, programs);
  }
}

/** A half-ported deck is in no machine's dialect, so none of the checks on dialect is made. */
function read(source: SourceFile, options: CompileOptions) {
  const context = { ...options, readOnly: true, diagnostics: new Diagnostics() };
  const text = readSource(source, context);
  const programs = analyse(parse(text, context).programs, context);
  return { text, programs, errors: context.diagnostics.errorCount };
}
