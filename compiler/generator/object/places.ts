/** Decides where in core each record, index and file area lies. */
import type { Area } from "../../../emulator/object/program.ts";
import type { NumberField } from "../../../emulator/order-code/operand.ts";
import { clause, extentOf } from "../../analysis/meaning.ts";
import type { CobolFile, IndexName, Item, Program } from "../../analysis/model.ts";
import { hostLength, isHostText, runsOf } from "../../analysis/national.ts";
import { COUNTER, POINTER, type Storage } from "./storage.ts";

export class Places {
  readonly records = new Map<Item, number>();
  /** For each record of the Linkage Section, the number that holds its address. */
  readonly pointers = new Map<Item, NumberField>();
  readonly indexes = new Map<IndexName, NumberField>();
  readonly recordAreas = new Map<CobolFile, Area>();
  /** The records whose area has no first contents from an earlier record. */
  readonly originals = new Set<Item>();
  readonly #storage: Storage;
  readonly #external = new Map<string, Area>();

  /** What is EXTERNAL comes first, since it belongs to no one program. */
  constructor(programs: readonly Program[], storage: Storage) {
    this.#storage = storage;
    // No parameter may lie at address 0, which stands for one that was not passed.
    if (programs.some(({ tree }) => tree.using.length > 0)) storage.reserve(1);
    const sizes = new Map<string, number>();
    for (const program of programs) {
      for (const { key, size } of sharersOf(program))
        if (key) sizes.set(key, Math.max(size, sizes.get(key) ?? 0));
    }
    for (const [key, size] of sizes) this.#external.set(key, storage.reserve(size));
  }

  /** Lays out a program's own data in one stretch, so that CANCEL can load it again. */
  layOut(program: Program): void {
    for (const { key, size, records, files } of sharersOf(program)) {
      const area = this.#external.get(key ?? "") ?? this.#storage.reserve(size);
      for (const record of records) this.records.set(record, area.address);
      for (const file of files)
        this.recordAreas.set(file, { address: area.address, length: recordLength(file) });
      // No one record speaks for a file that has several, so its area starts as spaces.
      if (records[0] && (files.length === 0 || records.length === 1)) this.originals.add(records[0]);
    }
    for (const record of program.records.filter((each) => each.section === "linkage")) {
      this.pointers.set(
        record,
        (record.redefines && this.pointers.get(record.redefines)) ?? this.#storage.number(POINTER),
      );
    }
    for (const meaning of [...program.names.values()].flat()) {
      if (meaning.kind === "index") this.indexes.set(meaning, this.#storage.number(COUNTER, 1n));
    }
  }
}

/** Records that lie in the same characters. */
interface Sharers {
  /** Sharers with a key are the same in every program of the run. */
  readonly key: string | undefined;
  readonly records: readonly Item[];
  readonly files: readonly CobolFile[];
  readonly size: number;
}

const largest = (sizes: readonly number[]) => sizes.reduce((most, size) => Math.max(most, size), 0);

export const isExternal = (file: CobolFile): boolean => clause(file.entry?.clauses, "external") !== undefined;

function recordLength(file: CobolFile): number {
  const stated = clause(file.entry?.clauses, "record");
  return largest([
    ...file.records.map((record) =>
      Math.max(extentOf(record), isHostText(file) ? hostLength(runsOf(record)) : 0),
    ),
    stated?.to ?? stated?.from ?? 0,
  ]);
}

function sharersOf(program: Program): Sharers[] {
  const ofFiles = new Map<unknown, CobolFile[]>();
  for (const file of program.files) {
    const same = program.tree.environment.sameAreas.find(
      ({ what, files }) => what === "record" && files.some(({ text }) => text === file.name),
    );
    ofFiles.set(same ?? file, [...(ofFiles.get(same ?? file) ?? []), file]);
  }
  const ofStorage = new Map<Item, Item[]>();
  for (const record of program.records) {
    if (record.section !== "working-storage" && record.section !== "register") continue;
    const others = record.redefines && ofStorage.get(record.redefines);
    if (others) others.push(record);
    else ofStorage.set(record, [record]);
  }
  return [
    ...[...ofFiles.values()].map((files) => ({
      key: files.find(isExternal) && `FD ${files.find(isExternal)?.name}`,
      files,
      records: files.flatMap((file) => file.records),
      size: largest(files.map(recordLength)),
    })),
    ...[...ofStorage].map(([first, records]) => ({
      key: clause(first.entry.clauses, "external") || isRunWide(first) ? first.name : undefined,
      files: [],
      records,
      size: largest(records.map(extentOf)),
    })),
  ];
}

const isRunWide = (item: Item) => item.section === "register" && /^(RETURN-CODE|TALLY)$/.test(item.name);

export const isReturnCode = (item: Item): boolean =>
  item.section === "register" && item.name === "RETURN-CODE";
