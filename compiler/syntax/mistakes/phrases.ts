/** Phrases that belong to no statement, and statements that lack what they must hold. */
import type { Span } from "../../source/span.ts";
import type { Opener, Terminator } from "../grammar/pieces.ts";
import type { Reader } from "../reading/reader.ts";
import { type Unfinished, verbsOf } from "../reading/unfinished.ts";
import { oneOf } from "./explanation.ts";

function wordsOf(piece: Opener | Terminator): string {
  if (piece.kind === "terminator") return `END-${piece.verb}`;
  if (piece.kind === "outcome") return `${piece.negated ? "NOT " : ""}${piece.outcome}`;
  return { else: "ELSE", when: "WHEN", "when-other": "WHEN OTHER" }[piece.kind];
}

/** One full stop too many strands all the phrases after it, so only the first for each verb is reported. */
export function reportOrphan(
  piece: Opener | Terminator,
  at: Span,
  open: readonly Unfinished[],
  orphans: Set<string>,
  reader: Reader,
): void {
  const verbs = piece.kind === "terminator" ? [piece.verb] : verbsOf(piece);
  const words = wordsOf(piece);
  const known =
    verbs.some((verb) => orphans.has(verb)) ||
    open.some(({ verb }) => verb === "") ||
    (piece.kind === "terminator" && orphans.has("")) ||
    reader.followsFault(at);
  for (const verb of verbs) orphans[piece.kind === "terminator" ? "delete" : "add"](verb);
  if (known || (reader.mini && (words === "ELSE" || words === "END-IF"))) return;
  if (reader.mini && words !== "AT END" && words !== "SIZE ERROR") {
    const message = `Mini-COBOL has no ${words}. Its only phrases are AT END after READ, and ON SIZE ERROR after arithmetic.`;
    reader.error("stray-phrase", at, message);
    return;
  }
  const wanted = oneOf(reader.mini ? verbs.filter((verb) => !/COMPUTE|RETURN|SEARCH/.test(verb)) : verbs);
  const owner = open.findLast(({ verb }) => verbs.includes(verb));
  const isBareEnd = words === "AT END" && at.endColumn - at.column === "END".length;
  const message = isBareEnd
    ? "END is not a statement. To end the run, write STOP RUN."
    : owner
      ? `${words} cannot come here, after the phrases that the ${owner.verb} on line ${owner.at.line} already has. Take it out, or move it.`
      : `${words} belongs to ${wanted}, and there is none before it in this sentence. If a full stop has ended the sentence too soon, take that out.`;
  reader.error("stray-phrase", at, message);
}

/** Says whether the statement can stand. */
export function checkPhrases(
  statement: Unfinished,
  endedBy: "terminator" | "full stop" | undefined,
  orphans: Set<string>,
  reader: Reader,
): boolean {
  const { head, verb, at, body, phrases } = statement;
  if (head.kind === "faulty") {
    if (endedBy !== "terminator") orphans.add(verb);
    return false;
  }
  const fault = faultOf(statement, endedBy === "terminator");
  const last = phrases.at(-1);
  if (reader.context.diagnostics.hasErrorWithin(at)) return !fault;
  if (fault) reader.error("incomplete-statement", at, fault);
  else if (endedBy === "full stop" && (last?.statements ?? body)?.length === 0) {
    const what = last ? wordsOf(last.opener) : "the condition";
    const message = `A statement must follow ${what}, to say what is then to be done. Write one, or take out the full stop that comes too soon.`;
    reader.error("incomplete-statement", last?.at ?? at, message);
  } else {
    if (body?.length === 0) reader.use("empty-phrase", statement.verbAt);
    for (const [place, { statements, at }] of phrases.entries()) {
      const shares = verb === "EVALUATE" && phrases[place + 1]?.opener.kind === "when";
      if (statements.length === 0 && !shares) reader.use("empty-phrase", at);
    }
    return true;
  }
  orphans.add(verb);
  return false;
}

function faultOf({ head, verb, body, phrases }: Unfinished, terminated: boolean): string | undefined {
  if (head.kind === "perform" && body && !terminated) {
    return head.loop || body.length > 0
      ? "This PERFORM names no paragraph and has no END-PERFORM. Name one, or write END-PERFORM after the statements to repeat, with no full stop among them."
      : "PERFORM needs the name of a paragraph. Write it after PERFORM.";
  }
  if (verb !== "EVALUATE" && verb !== "SEARCH") return undefined;
  const whens = phrases.flatMap(({ opener }) => (opener.kind === "when" ? [opener.objects] : []));
  if (whens.length === 0 && phrases.at(-1)?.opener.kind !== "when-other") {
    return `${verb} needs at least one WHEN. Write it before any other statement or full stop.`;
  }
  const isCondition = whens.every((objects) => objects.length === 1 && objects[0]?.kind === "test");
  return verb === "SEARCH" && !isCondition
    ? "Each WHEN of a SEARCH is followed by one condition, as in WHEN CODE-OF (I) = WANTED."
    : undefined;
}
