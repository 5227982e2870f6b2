/** What the programs of one run share while their code is generated. */
import type { FileDescription } from "../../emulator/object/program.ts";
import type { CobolFile, Item, Procedure, Program } from "../analysis/model.ts";
import type { Context, Unit } from "../compilation.ts";
import { Assembler, Label } from "./object/assembler.ts";
import { Places } from "./object/places.ts";
import { MapMaker } from "./object/program-map.ts";
import { Storage } from "./object/storage.ts";
import { Supply } from "./supply.ts";

export interface DescribedFile {
  readonly number: number;
  readonly description: FileDescription;
  /** The prime key, then the alternates. */
  readonly keys: readonly Item[];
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
  readonly entries = new Supply<Procedure | Program, Label>(() => new Label());
  /** The RETURN order that ends a paragraph or a program. */
  readonly exits = new Supply<Procedure | Program, Label>(() => new Label());

  constructor(units: readonly Unit[], context: Context, addressWidth: 3 | 4, overlaid: boolean) {
    this.context = context;
    this.programs = units.flatMap((unit) => unit.programs);
    this.addressWidth = addressWidth;
    this.overlaid = overlaid;
    this.code = new Assembler(addressWidth);
    this.storage = new Storage(context.profile.code);
    this.places = new Places(this.programs, this.storage);
    this.map = new MapMaker(units);
  }

  /** The largest number that fits an address. */
  get reach(): number {
    return 64 ** this.addressWidth - 1;
  }
}
