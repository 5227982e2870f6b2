/** The compiler's messages as the terminal shows them: a line, then the card with a caret. */
import type { Compilation } from "../../compiler/compilation.ts";
import type { Diagnostic } from "../../compiler/diagnostics.ts";
import type { Span } from "../../compiler/source/span.ts";
import { STANDARD_ERROR } from "../media/descriptors.ts";
import { logPainted } from "../terminal/log.ts";
import { harmless, isWide, type Paint, paintFor, plain } from "../terminal/text.ts";

/** Of a line that is longer than any card, this much is shown. */
const WINDOW = 160;
const ACCENTS = /[\u0300-\u036F]/g;

const widthOf = (text: string) => text.replace(ACCENTS, "").length + [...text].filter(isWide).length;

function cardAndCaret(image: string, at: Span): [card: string, caret: string] {
  const from = at.column > WINDOW ? at.column - WINDOW / 2 : 0;
  const card = image.slice(from, from + WINDOW).trimEnd();
  const start = Math.max(at.column - 1 - from, 0);
  const end = at.endLine === at.line ? at.endColumn - 1 - from : card.length;
  const indent = widthOf(card.slice(0, start).padEnd(start));
  return [card, " ".repeat(indent) + "^".repeat(widthOf(card.slice(start, end)) || 1)];
}

function describe({ severity, message, rule, at }: Diagnostic, image: string | undefined, paint: Paint) {
  const ink = severity === "error" ? "red" : "yellow";
  const place = paint("bold", harmless(`${at.file}:${at.line}:${at.column}:`));
  const head = `${place} ${paint(ink, `${severity}:`)} ${harmless(message)} ${paint("faint", `[${rule}]`)}\n`;
  if (!image?.trim()) return head;
  const [card, caret] = cardAndCaret(image, at);
  return `${head}${harmless(card)}\n${paint(ink, caret)}\n`;
}

export function describeDiagnostics({ units, diagnostics }: Compilation, paint: Paint = plain): string {
  if (diagnostics.length === 0) return "";
  const lines = new Set(diagnostics.map(({ at }) => at.line));
  const cards = units.flatMap(({ text }) => text.cards.filter(({ line }) => lines.has(line)));
  const images = new Map(cards.map(({ file, line, image }) => [`${line} ${file}`, image]));
  return diagnostics
    .map((each) => describe(each, images.get(`${each.at.line} ${each.at.file}`), paint))
    .join("");
}

export function logDiagnostics(compilation: Compilation): void {
  if (compilation.diagnostics.length > 0)
    logPainted(describeDiagnostics(compilation, paintFor(STANDARD_ERROR)));
}
