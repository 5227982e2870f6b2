/** A program as it is being read. */
import type { Span } from "../../source/span.ts";
import type { Settings } from "../grammar/pieces.ts";
import type { Name, Reference } from "../tree/expressions.ts";
import type {
  DataEntry,
  Environment,
  FileEntry,
  ProgramTree,
  SameArea,
  Section,
  Select,
  SpecialName,
} from "../tree/program.ts";
import { Outline } from "./outline.ts";
import type { Reader } from "./reader.ts";

export class Draft {
  readonly at: Span;
  readonly outline: Outline;
  identity?: { readonly name: Name; readonly common: boolean; readonly initial: boolean };
  readonly settings: Settings = {};
  readonly specialNames: SpecialName[] = [];
  readonly selects: Select[] = [];
  readonly sameAreas: SameArea[] = [];
  readonly multipleFiles: Environment["multipleFiles"][number][] = [];
  readonly files: (FileEntry & { readonly records: DataEntry[] })[] = [];
  readonly workingStorage: DataEntry[] = [];
  readonly linkage: DataEntry[] = [];
  readonly unrunnable: ProgramTree["unrunnable"][number][] = [];
  using: readonly Reference[] = [];
  readonly sections: Section[] = [];
  readonly nested: ProgramTree[] = [];
  readonly #spoiled: ReadonlySet<string>;

  constructor(at: Span, reader: Reader) {
    this.at = at;
    this.outline = new Outline(reader);
    this.#spoiled = reader.spoiled;
  }

  needs(module: "Communication" | "Report Writer", at: Span): void {
    if (!this.unrunnable.some((known) => known.module === module)) this.unrunnable.push({ module, at });
  }

  get tree(): ProgramTree {
    const { at, specialNames, selects, sameAreas, multipleFiles, files, workingStorage, linkage } = this;
    return {
      at,
      ...(this.identity ?? { name: { text: "", at }, common: false, initial: false }),
      headers: this.outline.written,
      environment: {
        debuggingMode: false,
        ...this.settings,
        specialNames,
        selects,
        sameAreas,
        multipleFiles,
      },
      files,
      workingStorage,
      linkage,
      unrunnable: this.unrunnable,
      using: this.using,
      sections: this.sections,
      nested: this.nested,
      spoiled: this.#spoiled,
    };
  }
}
