/** Reads a profile file, and those that it extends, into one description. */
import * as v from "valibot";
import type * as Yaml from "yaml";
import { disagreements, type Fault, type KeyPath, type Suggest, schemaFaults } from "./faults.ts";
import { DEEPEST_NESTING, LONGEST_LINEAGE, MOST_ALIASES, MOST_CHARACTERS } from "./limits.ts";
import { type Description, descriptionSchema, fileSchema, type ProfileFile } from "./schema.ts";

export interface ProfileText {
  /** For messages. */
  readonly file: string;
  /** The same however the file was reached, so that a cycle shows. */
  readonly identity: string;
  /** The machine's name when the file gives none. */
  readonly id: string;
  readonly text: string;
}

interface ProfileShelf {
  /** The host loads the library, and only when a file has to be read. */
  readonly yaml: typeof Yaml;
  readonly suggest: Suggest;
  /** The profile that `child` extends, or a sentence that says why there is none. */
  parent(name: string, child: ProfileText): ProfileText | Description | string;
  /** What a file extends when it does not say. Absent only while that profile itself is read. */
  readonly root?: Description;
}

/** Each line of the message is `file:line:column: error: what is wrong`. */
export class ProfileError extends Error {}

const MOST_FAULTS = 20;

export function readProfile(
  source: ProfileText,
  shelf: ProfileShelf,
  heirs: ProfileText[] = [],
): Description {
  const page = new Page(source, shelf);
  const own = page.parsed(fileSchema(), page.contents());
  const parent = own.extends === undefined ? shelf.root : inherited(own.extends, page, shelf, heirs);
  const description = page.parsed(descriptionSchema(), merged(parent, { name: source.id, ...own }));
  page.refuse([...disagreements(description)]);
  return description;
}

function inherited(name: string, page: Page, shelf: ProfileShelf, heirs: ProfileText[]): Description {
  const refusal = (complaint: string) => page.error([{ path: ["extends"], complaint }]);
  const lineage = [...heirs, page.source];
  const parent = shelf.parent(name, page.source);
  if (typeof parent === "string") throw refusal(`cannot be followed. ${parent}`);
  if (!("text" in parent)) return parent;
  if (lineage.some(({ identity }) => identity === parent.identity)) {
    const chain = [...lineage, parent].map(({ file }) => file).join(" extends ");
    throw refusal(`makes a cycle: ${chain}. Let one of them extend a machine such as mini`);
  }
  if (lineage.length >= LONGEST_LINEAGE) throw refusal(`makes a chain of over ${LONGEST_LINEAGE} profiles`);
  return readProfile(parent, shelf, lineage);
}

/** A fact is replaced whole, with its basis. A section is merged key by key. */
function merged(parent: Description | undefined, own: ProfileFile): unknown {
  const sections = (["speeds", "tape", "names", "console", "quirks"] as const).map((section) => [
    section,
    { ...parent?.[section], ...own[section] },
  ]);
  return { ...parent, ...own, ...Object.fromEntries(sections) };
}

/** One file as YAML, which can say on what line each key stands. */
class Page {
  readonly source: ProfileText;
  readonly #yaml: typeof Yaml;
  readonly #suggest: Suggest;
  readonly #text: string;
  readonly #lines: Yaml.LineCounter;
  readonly #document: Yaml.Document;

  constructor(source: ProfileText, { yaml, suggest }: ProfileShelf) {
    this.source = source;
    this.#suggest = suggest;
    this.#yaml = yaml;
    this.#lines = new yaml.LineCounter();
    const text = source.text.replace(/\r\n?/g, "\n");
    this.#text = text;
    if (text.length > MOST_CHARACTERS) {
      throw this.#errorAt(0, `A profile may have at most ${MOST_CHARACTERS} characters.`);
    }
    this.#checkNesting(text);
    const options = { lineCounter: this.#lines, prettyErrors: false, logLevel: "error" } as const;
    this.#document = yaml.parseDocument(text, options);
  }

  contents(): unknown {
    const [first] = [...this.#document.errors, ...this.#document.warnings];
    if (first?.code === "MULTIPLE_DOCS")
      throw this.#errorAt(first.pos[0], "A file may hold only one profile.");
    if (first?.code === "DUPLICATE_KEY") {
      const key = /^[^:\n]*/.exec(this.#text.slice(first.pos[0]))?.[0];
      throw this.#errorAt(first.pos[0], `${key} is given twice. Keep one.`);
    }
    if (first) throw this.#errorAt(first.pos[0], `This is not YAML that can be read: ${first.message}.`);
    if (!this.#yaml.isMap(this.#document.contents)) {
      throw this.#errorAt(0, 'A profile is a mapping of keys, beginning with one such as "extends: mini".');
    }
    try {
      return this.#document.toJS({ maxAliasCount: MOST_ALIASES });
    } catch {
      const advice = `Each needs an anchor before it, and a profile may use about ${MOST_ALIASES}.`;
      throw this.#errorAt(0, `The aliases (*name) cannot be followed. ${advice}`);
    }
  }

  parsed<Output>(schema: v.GenericSchema<unknown, Output>, input: unknown): Output {
    const result = v.safeParse(schema, input, { abortPipeEarly: true });
    if (!result.success) throw this.error(schemaFaults(result.issues, this.#suggest));
    return result.output;
  }

  refuse(faults: readonly Fault[]): void {
    if (faults.length > 0) throw this.error(faults);
  }

  error(faults: readonly Fault[]): ProfileError {
    const lines = faults
      .map(({ path, complaint }) => ({ offset: this.#offsetOf(path), text: `${keyOf(path)} ${complaint}` }))
      .sort((one, other) => one.offset - other.offset)
      .map(({ offset, text }) => this.#errorAt(offset, text.replace(/(?<![.?])$/, ".")).message);
    return new ProfileError([...new Set(lines)].slice(0, MOST_FAULTS).join("\n"));
  }

  /** The library composes a document by recursion, so depth is measured first with its parser, which has none. */
  #checkNesting(text: string): void {
    const parser = new this.#yaml.Parser();
    for (const lexeme of new this.#yaml.Lexer().lex(text)) {
      Array.from(parser.next(lexeme));
      if (parser.stack.length > DEEPEST_NESTING) throw this.#errorAt(0, "The YAML is nested too deeply.");
    }
  }

  /** Where the key stands, or else the nearest key above it that this file has. */
  #offsetOf(path: KeyPath): number {
    const { isMap, isNode, isSeq } = this.#yaml;
    let node: unknown = this.#document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => String(key) === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const marker = pair ? pair.key : node;
      if (isNode(marker)) offset = marker.range?.[0] ?? offset;
    }
    return offset;
  }

  #errorAt(offset: number, message: string): ProfileError {
    const { line, col } = this.#lines.linePos(offset);
    return new ProfileError(`${this.source.file}:${line || 1}:${col || 1}: error: ${message}`);
  }
}

const keyOf = (path: KeyPath) =>
  path.map((step, place) => (typeof step === "number" ? `[${step}]` : `${place ? "." : ""}${step}`)).join("");
