/** An object program: what the compiler makes, an object deck carries and the loader puts into core. */
import type { NumberForm } from "../order-code/operand.ts";
import type { Language } from "../profile/profile.ts";

export interface ObjectProgram {
  readonly name: string;
  /** The `id` of the profile that it was compiled for. */
  readonly machine: string;
  readonly language: Language;
  /** Characters in an address. */
  readonly addressWidth: 3 | 4;
  /** Core from address 0: data with its initial values, then orders. Its length is the core used. */
  readonly image: Uint8Array;
  readonly entry: number;
  /** Independent segments that take turns in one area of core. They are numbered from 1. */
  readonly overlays: readonly Overlay[];
  /** Extracodes name a file by its place here. */
  readonly files: readonly FileDescription[];
  /** For people only: the machine runs without it. */
  readonly map: ProgramMap;
}

export interface Overlay {
  readonly address: number;
  readonly image: Uint8Array;
}

export interface Area {
  readonly address: number;
  readonly length: number;
}

export type Assignment =
  | { readonly device: "reader" | "printer" | "punch" | "sort" }
  /** Drives are numbered from 1, and so is a file's position on a MULTIPLE FILE TAPE. */
  | { readonly device: "tape"; readonly drive: number; readonly position?: number }
  | { readonly device: "disc"; readonly name: string };

export type Organization = "sequential" | "line-sequential" | "relative" | "indexed";

export interface RecordKey {
  readonly offset: number;
  readonly length: number;
  readonly duplicates: boolean;
}

export interface FileDescription {
  readonly name: string;
  readonly assignment: Assignment;
  readonly organization: Organization;
  readonly access: "sequential" | "random" | "dynamic";
  readonly optional: boolean;
  /** The record area, which is as long as the longest record. */
  readonly record: Area;
  readonly shortestRecord: number;
  /** Whether each record keeps its own length. Otherwise a short one is padded to the record area. */
  readonly variable: boolean;
  readonly recordsPerBlock: number;
  /** Core for one block of a tape file with more than one record in a block. */
  readonly buffer?: Area;
  readonly labelled: boolean;
  /** VALUE OF IDENTIFICATION. A labelled file without one accepts any header. */
  readonly identification?: string;
  /** The prime key, then the alternates. */
  readonly keys: readonly RecordKey[];
  /** The digits of the RELATIVE KEY item. */
  readonly relativeKeyDigits?: number;
  readonly linage: boolean;
  /** The program WRITEs it with ADVANCING, so that on a disc it is a text file like the printer's. */
  readonly printed: boolean;
  /** The program has a FILE STATUS or a USE procedure for it. Otherwise any error is a failure. */
  readonly recovers: boolean;
}

interface ProgramMap {
  readonly sources: readonly string[];
  /** In order of overlay, then address. Each one's orders run up to the next. */
  readonly statements: readonly StatementEntry[];
  readonly items: readonly ItemEntry[];
  readonly procedures: readonly ProcedureEntry[];
}

export interface StatementEntry {
  readonly address: number;
  /** 0 for resident code. */
  readonly overlay: number;
  /** A place in `sources`. */
  readonly source: number;
  readonly line: number;
  /** The statement as it was written, without the statements nested in it, on one line. */
  readonly text: string;
  /** These orders are not the start of a statement: they end a loop or a paragraph, or begin a program. */
  readonly resumed: boolean;
  /** The places in `items` of the data that it names, subscripts included. */
  readonly items: readonly number[];
}

export interface ItemEntry {
  readonly name: string;
  readonly program: string;
  readonly level: number;
  /** Of the first occurrence. In the Linkage Section it counts from the address that `base` holds. */
  readonly address: number;
  /** The address of an 8-digit `native-unsigned` number, which is 0 when no parameter was passed. */
  readonly base?: number;
  readonly length: number;
  readonly form: NumberForm | "text" | "national" | "group";
  readonly digits: number;
  readonly scale: number;
  /** Empty for a group. */
  readonly picture: string;
  /** Outermost first. */
  readonly dimensions: readonly { readonly count: number; readonly stride: number }[];
}

export interface ProcedureEntry {
  readonly name: string;
  readonly address: number;
  readonly overlay: number;
}
