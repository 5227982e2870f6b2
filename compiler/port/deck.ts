/** The deck, as the alterations so far have left it. */
import { analyse } from "../analysis/analyse.ts";
import type { CompileOptions } from "../compilation.ts";
import { type Diagnostic, Diagnostics } from "../diagnostics.ts";
import { cardsOf } from "../source/layout/cards.ts";
import { readSource } from "../source/read.ts";
import type { SourceFile } from "../source/word.ts";
import { parse } from "../syntax/parse.ts";
import { numbered, type PortedCard } from "./cards.ts";
import { type Alteration, Draft, type Finding, type Reading, type Route } from "./draft.ts";

export interface Remark extends Omit<Finding, "at"> {
  readonly file: string;
  /** In the original deck. */
  readonly line: number;
}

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
  #reading: (Reading & { readonly isLegible: boolean }) | undefined;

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
    return this.#read().isLegible;
  }

  get ported(): Ported {
    return { text: this.source.text, remarks: this.#remarks.toSorted((one, other) => one.line - other.line) };
  }

  alter(alteration: Alteration): void {
    const draft = new Draft(this.#route, this.#read());
    for (const program of draft.programs) alteration(draft, program);
    for (const finding of draft.findings) this.#record(finding);
    if (draft.isEdited) [this.#cards, this.#edited, this.#reading] = [draft.cards(), true, undefined];
  }

  /** Leaves to a person the errors that the deck still draws, but for the kinds that have been left already. */
  leave(errors: readonly Diagnostic[]): void {
    const said = new Set(this.#remarks.filter(({ kind }) => kind === "undecided").map(({ rule }) => rule));
    for (const { rule, at, message } of errors)
      if (!said.has(rule)) this.#record({ kind: "undecided", rule, at, message });
  }

  #record({ at: { file, line }, ...finding }: Finding): void {
    if (file === this.#name) {
      this.#remarks.push({ ...finding, file, line: this.#cards[line - 1]?.origin ?? line });
      return;
    }
    const kind = finding.kind === "changed" ? "undecided" : finding.kind;
    const message = `${finding.message} Only the deck itself is altered, so do this in the COPY member.`;
    this.#remarks.push({ ...finding, kind, message, file, line });
  }

  /** A half-ported deck is in no machine's dialect, so none of the checks on dialect is made. */
  #read() {
    if (this.#reading) return this.#reading;
    const file = this.#name;
    const context = { ...this.#options, readOnly: true, diagnostics: new Diagnostics() };
    const text = readSource(this.source, context);
    this.#reading = {
      file,
      cards: this.#cards,
      text,
      programs: analyse(parse(text, context).programs, context),
      images: text.cards.filter((card) => card.file === file).map(({ image }) => image),
      words: text.words.filter(({ at }) => at.file === file),
      isLegible: context.diagnostics.errorCount === 0,
    };
    return this.#reading;
  }
}
