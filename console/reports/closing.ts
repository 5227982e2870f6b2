/** What the console says when a run is over: a warning for each line that lost digits, then the figures. */
import type { Machine } from "../../emulator/machine.ts";
import { counted, duration } from "../terminal/text.ts";
import { Symbols } from "./symbols.ts";

const ARITHMETIC = {
  overflow:
    "gave a result too large for its item, and high-order digits were lost. Widen the PICTURE, or add",
  "zero-divide": "divided by zero, and the result was left unchanged. Test the divisor first, or add",
};
/** The machine has one mark for every undefined result, and a power is the other way to one. */
const UNDEFINED_POWER =
  "divided by zero or took an undefined power, and the result was left unchanged. Test the operands first, or add";

export interface Figures {
  readonly cardsRead: number;
  readonly linesPrinted: number;
  /** The time that the machine would have taken. */
  readonly seconds: number;
}

export function figuresOf({ reader, printer, processor }: Machine): Figures {
  return { cardsRead: reader.cardsRead, linesPrinted: printer.linesPrinted, seconds: processor.seconds };
}

export function closingWarnings(machine: Machine): string[] {
  const notices = machine.notices.map(
    ({ rule, message, card }) =>
      `${card ? `${card.file}:${card.line}` : machine.program.name}: warning: ${message} [${rule}]`,
  );
  return [...notices, ...arithmeticWarnings(machine)];
}

function arithmeticWarnings(machine: Machine): string[] {
  const symbols = new Symbols(machine);
  const byLine = new Map<string, string>();
  for (const [address, kind] of [...machine.processor.warnings].sort(([a], [b]) => a - b)) {
    const statement = symbols.statementAt(address);
    const place = symbols.placeAt(address);
    const text = statement?.text ?? "An order";
    const what = kind === "zero-divide" && text.includes("**") ? UNDEFINED_POWER : ARITHMETIC[kind];
    const message = `${text} ${what} ON SIZE ERROR.`;
    if (!byLine.has(place)) byLine.set(place, `${place}: warning: ${message} [${kind}]`);
  }
  return [...byLine.values()];
}

export function closingLine(machine: Machine): string {
  const { profile } = machine.processor;
  const { cardsRead, linesPrinted, seconds } = figuresOf(machine);
  const text =
    `${counted(cardsRead, "card")} read, ${counted(linesPrinted, "line")} printed, ` +
    `core used ${machine.program.image.length} of ${profile.core}, machine time ${duration(seconds)}`;
  const { ended } = profile.console;
  const pattern = ended.includes("{text}") ? ended : `${ended}: {text}`;
  return pattern.replace(/{(program|text)}/g, (_, key) => (key === "text" ? text : machine.program.name));
}
