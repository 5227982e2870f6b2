/** The post-mortem: where a run failed, and what the machine was holding. */
import type { Machine } from "../../emulator/machine.ts";
import type { Area, StatementEntry } from "../../emulator/object/program.ts";
import { harmless } from "../terminal/text.ts";
import { type Occurrence, Symbols } from "./symbols.ts";

const MOST_ITEMS = 8;
const MOST_PERFORMS = 12;

/** Why a run did not finish: a Failure of the machine's, or a reason of the operator's. */
export interface Fault {
  /** A stable name in lower case with hyphens. */
  readonly kind: string;
  readonly message: string;
  readonly field?: Area | undefined;
}

type Row = readonly [heading: string, lines: readonly string[]];

function culpritOf(symbols: Symbols, culprit: Occurrence): string {
  const { picture } = culprit.item;
  return `${symbols.nameOf(culprit)}${picture ? `, PICTURE ${picture},` : ""} holds ${symbols.evidenceIn(culprit)}`;
}

function otherItems(symbols: Symbols, statement?: StatementEntry, culprit?: Occurrence): string[] {
  return symbols
    .operandsOf(statement)
    .filter(({ item, address }) => item !== culprit?.item || address !== culprit.address)
    .slice(0, MOST_ITEMS)
    .map((each) => `${symbols.nameOf(each)} = ${symbols.valueOf(each)}`);
}

function lastCard({ reader }: Machine): string[] {
  if (!reader.lastCard) return [];
  const { number, line, text } = reader.lastCard;
  return [`card ${number}${line === number ? "" : `, on line ${line} of its file`}`, text];
}

function activePerforms(symbols: Symbols, { processor }: Machine): string[] {
  const lines = processor.links
    .slice(-MOST_PERFORMS)
    .reverse()
    .flatMap(({ from }) => symbols.statementAt(from) ?? [])
    .map((statement) => `${statement.text} at ${symbols.placeOf(statement)}`);
  const older = processor.links.length - MOST_PERFORMS;
  return older > 0 ? [...lines, `and ${older} more`] : lines;
}

export function failureReport(fault: Fault, machine: Machine): string {
  const symbols = new Symbols(machine);
  const statement = symbols.statementAt();
  const culprit = fault.field && symbols.itemAt(fault.field, statement);
  const rows: Row[] = [
    ["statement", statement?.text ? [statement.text] : []],
    ["item", culprit ? [culpritOf(symbols, culprit)] : []],
    ["values", otherItems(symbols, statement, culprit)],
    ["last card", lastCard(machine)],
    ["inside", activePerforms(symbols, machine)],
  ];
  const details = rows.flatMap(([heading, lines]) =>
    lines.map((line, at) => `  ${(at === 0 ? `${heading}:` : "").padEnd(11)}${line}`.trimEnd()),
  );
  return harmless([`${symbols.placeAt()}: failure: ${fault.message} [${fault.kind}]`, ...details].join("\n"));
}
