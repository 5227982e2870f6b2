/** Turns a numeric edited PICTURE into the mask of an EDIT order. */
import { BLANK_WHEN_ZERO, type EditAction, type EditStep } from "../../../emulator/order-code/orders.ts";
import { clause } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import { floatingSymbol } from "../../analysis/picture.ts";
import type { Coder } from "../coder.ts";

export interface Editing {
  readonly mask: readonly EditStep[];
  readonly scale: number;
  readonly variant: number;
}

const editings = new WeakMap<Item, Editing>();

export function editingOf(item: Item, coder: Coder): Editing {
  const editing = editings.get(item) ?? newEditing(item, coder);
  editings.set(item, editing);
  return editing;
}

function newEditing({ picture, entry }: Item, coder: Coder): Editing {
  const symbols = picture?.symbols ?? [];
  // The appendix's trap: on ICT's compilers only a V aligns, and a point alone is a mere insertion.
  const unaligned =
    coder.context.profile.quirks.pointNeedsV && symbols.includes(".") && !symbols.includes("V");
  return {
    mask: maskOf(symbols, coder),
    scale: unaligned ? 0 : (picture?.scale ?? 0),
    variant: clause(entry.clauses, "blank-when-zero") ? BLANK_WHEN_ZERO : 0,
  };
}

export function maskOf(symbols: readonly string[], { program, context }: Coder): EditStep[] {
  const { code } = context.profile;
  const floating = floatingSymbol(symbols);
  const [point, comma] = program.decimalComma ? [",", "."] : [".", ","];
  const step = (action: EditAction, graphic = " "): EditStep => ({
    action,
    character: code.codeOf(graphic) ?? code.space,
  });
  const stepsOf = (symbol: string) => {
    const floats = symbol === floating;
    switch (symbol) {
      case "9":
        return step("digit");
      case "Z":
        return step("suppress");
      case "*":
        return step("suppress", "*");
      case ".":
        return step("point", point);
      case ",":
        return step("insert", comma);
      case "B":
        return step("insert");
      case "0":
      case "/":
        return step("insert", symbol);
      case "$":
        return step(floats ? "float" : "fixed", program.currency);
      case "+":
        return step(floats ? "float-sign" : "sign");
      case "-":
        return step(floats ? "float-minus" : "minus", "-");
      case "CR":
      case "DB":
        return [...symbol].map((letter) => step("minus", letter));
      default:
        return [];
    }
  };
  const steps = new Map([...new Set(symbols)].map((symbol) => [symbol, stepsOf(symbol)]));
  return symbols.flatMap((symbol) => steps.get(symbol) ?? []);
}
