/** What the programs of one run share while their code is generated. */
import type { Area, FileDescription } from "../../emulator/object/program.ts";
import type { NumberField, TextField } from "../../emulator/order-code/operand.ts";
import { itemOf } from "../analysis/meaning.ts";
import type { CobolFile, Procedure, Program } from "../analysis/model.ts";
import type { Context, Unit } from "../compilation.ts";
import { statementsOf } from "../syntax/walk.ts";
import { Assembler, Label } from "./object/assembler.ts";
import type { DescribedFile } from "./object/file-descriptions.ts";
import { Places } from "./object/places.ts";
import { MapMaker } from "./object/program-map.ts";
import { POINTER, Storage } from "./object/storage.ts";

/** A map that makes its values when they are first asked for. */
class Supply<Key, Value> extends Map<Key, Value> {
  readonly #make: (key: Key) => Value;

  constructor(make: (key: Key) => Value) {
    super();
    this.#make = make;
  }

  of(key: Key): Value {
    const value = this.get(key) ?? this.#make(key);
    this.set(key, value);
    return value;
  }
}

export class RunUnit {
  readonly context: Context;
  /** The main program is the first. */
  readonly programs: readonly Program[];
  readonly addressWidth: 3 | 4;
  /** Whether independent segments take turns in core. */
  readonly overlaid: boolean;
  /** False once any statement has been refused. */
  complete = true;
  readonly code: Assembler;
  readonly storage: Storage;
  readonly places: Places;
  readonly map: MapMaker;
  readonly files = new Map<CobolFile, DescribedFile>();
  readonly descriptions: FileDescription[] = [];
  /** The files that some WRITE gives an ADVANCING phrase. */
  readonly printedFiles = new Set<CobolFile | undefined>();
  /** All the data of each program that is not EXTERNAL. */
  readonly ownData = new Map<Program, Area>();
  readonly entries = new Supply<Procedure | Program, Label>(() => new Label());
  /** The RETURN order that ends a paragraph or a program. */
  readonly exits = new Supply<Procedure | Program, Label>(() => new Label());
  /** How CALL hands over: number 0 holds the count of parameters, and the rest hold their addresses. */
  readonly parameters = new Supply<number, NumberField>(() => this.storage.number(POINTER));
  /** Whether a program has been called and has not yet returned. */
  readonly running = new Supply<Program, NumberField>(() => this.storage.number(POINTER));
  readonly tables = new Supply<Uint8Array, TextField>((codes) => this.storage.constant(codes));
  /** The overlays are numbered from 1, by program and segment. */
  readonly overlays: Supply<string, number> = new Supply(() => this.overlays.size + 1);

  constructor(units: readonly Unit[], context: Context, addressWidth: 3 | 4, overlaid: boolean) {
    this.context = context;
    this.programs = units.flatMap((unit) => unit.programs);
    this.addressWidth = addressWidth;
    this.overlaid = overlaid;
    this.code = new Assembler(addressWidth);
    this.storage = new Storage(context.profile.code);
    this.places = new Places(this.programs, this.storage);
    this.map = new MapMaker(units);
    for (const program of this.programs) {
      for (const statement of statementsOf(program.tree)) {
        if (statement.kind === "write" && statement.advancing)
          this.printedFiles.add(itemOf(program, statement.record)?.file);
      }
    }
  }

  /** The largest number that fits an address. */
  get reach(): number {
    return 64 ** this.addressWidth - 1;
  }
}
