/** What the programs of a run share so that they can call one another. */
import type { Area } from "../../../../emulator/object/program.ts";
import type { NumberField } from "../../../../emulator/order-code/operand.ts";
import { enclosing } from "../../../analysis/meaning.ts";
import type { Item, Program } from "../../../analysis/model.ts";
import { isReturnCode } from "../../object/places.ts";
import { POINTER } from "../../object/storage.ts";
import type { RunUnit } from "../../run-unit.ts";
import { Supply } from "../../supply.ts";

export class Linkage {
  /** How CALL hands over: number 0 holds the count of parameters, and the rest hold their addresses. */
  readonly parameters: Supply<number, NumberField>;
  /** Whether a program has been called and has not yet returned. */
  readonly running: Supply<Program, NumberField>;
  /** All the data of each program that is not EXTERNAL. */
  readonly ownData = new Map<Program, Area>();
  /** RETURN-CODE is one item for the whole run. */
  readonly returnCode: Item | undefined;
  /** The programs directly within each program, by name. The outermost are within `undefined`. */
  readonly #families = new Supply<Program | undefined, Map<string, Program>>(() => new Map());
  #overlays = 0;

  constructor({ programs, storage, context }: RunUnit) {
    this.parameters = new Supply(() => storage.number(POINTER));
    this.running = new Supply(() => storage.number(POINTER));
    this.returnCode = programs.flatMap(({ records }) => records).find(isReturnCode);
    for (const program of programs) {
      const sisters = this.#families.of(program.parent);
      const twin = sisters.get(program.name)?.tree.name.at;
      if (twin) {
        const message = `There is already a program ${program.name}, in ${twin.file}. Give this one another name.`;
        context.diagnostics.error("name-repeated", program.tree.name.at, message);
      } else sisters.set(program.name, program);
    }
  }

  /** The program that a name means to a caller: one of its own, a COMMON one around it, or an outermost one. */
  named(name: string, caller: Program): Program | undefined {
    const around = enclosing(caller);
    return [...around, undefined]
      .map((owner) => this.#families.of(owner).get(name))
      .find(
        (each) =>
          each && (!each.parent || each.parent === caller || (each.tree.common && !around.includes(each))),
      );
  }

  callableFrom(caller: Program): Program[] {
    const names = new Set(
      [...enclosing(caller), undefined].flatMap((owner) => [...this.#families.of(owner).keys()]),
    );
    return [...names].flatMap((name) => this.named(name, caller) ?? []);
  }

  withNested(program: Program): Program[] {
    return [program, ...[...this.#families.of(program).values()].flatMap((each) => this.withNested(each))];
  }

  /** The overlays of all the programs are numbered together, from 1. */
  newOverlay(): number {
    return ++this.#overlays;
  }
}
