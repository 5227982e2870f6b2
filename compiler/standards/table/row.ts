/** The shape of a row of the feature table, and the places that an element can have in the standards. */

/** For each module of COBOL-74, the lowest Federal level that has its levels 1 and 2, counting Low as 0. */
export const MODULES = {
  Nucleus: [0, 2],
  "Table Handling": [0, 2],
  "Sequential I-O": [0, 2],
  "Relative I-O": [1, 2],
  "Indexed I-O": [3, 3],
  "Sort-Merge": [2, 3],
  "Report Writer": [],
  Segmentation: [1, 3],
  Library: [1, 3],
  Debug: [1, 2],
  "Inter-Program Communication": [1, 2],
  Communication: [2, 2],
} satisfies Record<string, number[]>;

export type Module = keyof typeof MODULES;

export interface ModuleLevel {
  readonly module: Module;
  readonly level: 1 | 2;
}

export interface Standing {
  /** Its place in COBOL-74. There is none for what is non-standard there. */
  readonly levels: readonly ModuleLevel[];
  /** The place depends on the kind of file, and a kind that has none got the element in 1985. */
  readonly byFile?: true;
  readonly cobol85: "standard" | "obsolete" | "dropped" | "extension";
  readonly spirit: boolean;
  /** The module that it belongs to, if SPIRIT drops all of that. */
  readonly droppedWith?: Module;
}

/**
 * Whether Mini-COBOL has it. A string says how to do without it. A `part` is judged with the construct that it
 * belongs to, or by a rule in compiler/mini. An optional word, added to a format or left out, draws only a warning.
 */
export type InMini =
  true | string | { readonly part: true } | { readonly warning: string } | { readonly requires: string };

export type Row = readonly [name: string, standing: Standing, mini?: InMini];

export type Rows = Readonly<Record<string, Row>>;

export const MINI = true;
export const PART = { part: true } as const;

/** The element is the lack of something. The text says of what, and how to put it in. */
export const requires = (text: string) => ({ requires: text });

export const added = (word: string) => ({
  warning: `Mini-COBOL's format has no ${word} here, so it is ignored. Leave it out.`,
});

export const omitted = (word: string, where = "after this") => ({
  warning: `Mini-COBOL's format has ${word} ${where}. Put it in.`,
});

const at = (module: Module, level: 1 | 2): Standing => ({
  levels: [{ module, level }],
  cobol85: "standard",
  spirit: true,
});

const outsideSpirit = (module: Module, standing: Standing): Standing => ({
  ...standing,
  spirit: false,
  droppedWith: module,
});

export const beyondSpirit = (standing: Standing): Standing => ({ ...standing, spirit: false });

export const obsolete = (standing: Standing): Standing => ({
  ...standing,
  cobol85: "obsolete",
  spirit: false,
});

/** Standard in 1974, and not in 1985. */
export const dropped = (standing: Standing): Standing => ({ ...standing, cobol85: "dropped", spirit: false });

/** A way of using an obsolete element, which has a level of its own but is not noted a second time. */
export const aspectOf = (standing: Standing): Standing => ({ ...standing, cobol85: "standard" });

export const byFile = (...kinds: Standing[]): Standing => ({
  ...OF_1985,
  levels: kinds.flatMap(({ levels }) => levels),
  byFile: true,
});

/** With the intrinsic functions of 1989. */
export const OF_1985: Standing = { levels: [], cobol85: "standard", spirit: true };
export const EXTENSION: Standing = { levels: [], cobol85: "extension", spirit: false };
export const OF_SPIRIT: Standing = { ...EXTENSION, spirit: true };

export const NUC_1 = at("Nucleus", 1);
/** A phrase that verbs of several levels share. It draws no flag beside that of its verb. */
export const OF_ITS_VERB = at("Nucleus", 1);
export const NUC_2 = at("Nucleus", 2);
export const TBL_1 = at("Table Handling", 1);
export const TBL_2 = at("Table Handling", 2);
export const SEQ_1 = at("Sequential I-O", 1);
export const SEQ_2 = at("Sequential I-O", 2);
export const REL_1 = at("Relative I-O", 1);
export const REL_2 = at("Relative I-O", 2);
export const INX_1 = at("Indexed I-O", 1);
export const INX_2 = at("Indexed I-O", 2);
export const SRT_1 = at("Sort-Merge", 1);
export const SRT_2 = at("Sort-Merge", 2);
export const LIB_1 = at("Library", 1);
export const LIB_2 = at("Library", 2);
export const IPC_1 = at("Inter-Program Communication", 1);
export const IPC_2 = at("Inter-Program Communication", 2);
/** Debugging lines moved to the Nucleus in 1985, when the rest of the module became obsolete. */
export const DEB_LINES = at("Debug", 1);
export const DEB_1 = outsideSpirit("Debug", obsolete(at("Debug", 1)));
export const DEB_2 = outsideSpirit("Debug", obsolete(at("Debug", 2)));
export const SEG_1 = outsideSpirit("Segmentation", obsolete(at("Segmentation", 1)));
export const SEG_2 = outsideSpirit("Segmentation", obsolete(at("Segmentation", 2)));
export const COM_1 = outsideSpirit("Communication", at("Communication", 1));
export const COM_2 = outsideSpirit("Communication", at("Communication", 2));
export const COM_1985 = outsideSpirit("Communication", OF_1985);
export const RPW_1 = outsideSpirit("Report Writer", at("Report Writer", 1));
