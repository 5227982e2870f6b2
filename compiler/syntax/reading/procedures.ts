/** Reads a Procedure Division: its declaratives, sections and paragraphs. */
import type { Span } from "../../source/span.ts";
import { noteLoneStop, stopped, takeHeader, takeLabel } from "../mistakes/full-stops.ts";
import type { Name } from "../tree/expressions.ts";
import type { Paragraph, Section, Sentence, Use } from "../tree/program.ts";
import type { Draft } from "./draft.ts";
import { headerLength } from "./outline.ts";
import { spanOfPiece } from "./piece.ts";
import type { Reader } from "./reader.ts";
import { readSentence } from "./sentences.ts";

interface OpenSection extends Section {
  use?: Use;
  readonly paragraphs: (Paragraph & { readonly sentences: Sentence[] })[];
}

export function readProcedures(reader: Reader, draft: Draft): void {
  const sections: OpenSection[] = [];
  let section: OpenSection | undefined;
  /** Where DECLARATIVES stands, until it is ended. */
  let declaratives: Span | undefined;
  const orphans = new Set<string>();

  function openSection(at: Span, name?: Name, segment?: number): OpenSection {
    section = { at, name, segment, declarative: declaratives !== undefined, paragraphs: [] };
    sections.push(section);
    if (declaratives) section.use = readUse(at, reader);
    return section;
  }

  function openParagraph(at: Span, name?: Name): Sentence[] {
    const sentences: Sentence[] = [];
    (section ?? openSection(at)).paragraphs.push({ at, name, sentences });
    orphans.clear();
    return sentences;
  }

  function readDeclarativesHeader(): void {
    const piece = takeHeader(reader);
    const opens = piece[0].type === "DECLARATIVES";
    reader.read("header", piece);
    if (opens ? declaratives || sections.length > 0 : !declaratives) {
      const message =
        "DECLARATIVES comes once, straight after PROCEDURE DIVISION, and END DECLARATIVES ends it. Take this line out, or move it there.";
      reader.error("declaratives", spanOfPiece(piece), message);
    }
    declaratives = opens ? spanOfPiece(piece) : undefined;
    section = undefined;
  }

  for (let token = reader.next; token && !headerLength(reader, reader.place); token = reader.next) {
    const label = takeLabel(reader);
    if (label) {
      const header = reader.read("procedureHeader", label);
      if (!header) reader.spoil(label);
      else if (header.section) openSection(spanOfPiece(label), header.name, header.segment);
      else openParagraph(spanOfPiece(label), header.name);
    } else if (reader.typeAt(reader.place + (token.type === "END" ? 1 : 0)) === "DECLARATIVES")
      readDeclarativesHeader();
    else if (token.type === ".") noteLoneStop(reader.take(reader.place + 1)[0], reader);
    else if (token.type === "USE") {
      const message =
        "USE stands only between DECLARATIVES and END DECLARATIVES, straight after a section's header. Move it there.";
      reader.error("declaratives", token.at, message);
      readUse(token.at, reader);
    } else {
      const sentences = section?.paragraphs.at(-1)?.sentences;
      if (!sentences) reader.use("paragraph-name-omitted", token.at);
      (sentences ?? openParagraph(token.at)).push(readSentence(reader, draft, orphans));
    }
  }
  if (declaratives) {
    const message = "These declaratives have no end. Write END DECLARATIVES after their last section.";
    reader.error("declaratives", declaratives, message);
  }
  for (const each of sections) draft.sections.push(each);
}

function readUse(header: Span, reader: Reader): Use | undefined {
  if (reader.next?.type !== "USE") {
    const message =
      "Each section of the declaratives begins with USE, which says when it runs. Write one, or put END DECLARATIVES before this line.";
    reader.error("declaratives", header, message);
    return undefined;
  }
  const end = reader.find((place) => reader.typeAt(place - 1) === "." || headerLength(reader, place) > 0);
  return reader.read("use", stopped("use", reader.take(end), reader));
}
