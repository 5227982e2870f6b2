/** A statement that is still gathering its phrases: which it can take, and how they go into the tree. */
import type { Span } from "../../source/span.ts";
import type { Head, Opener, Outcome } from "../grammar/pieces.ts";
import type { Phrase, Statement } from "../tree/statements.ts";

interface OpenPhrase extends Phrase {
  readonly opener: Opener;
  readonly statements: Statement[];
}

export interface Unfinished {
  head: Head;
  /** Empty when it is not known. */
  readonly verb: string;
  readonly verbAt: Span;
  readonly at: Span;
  /** The last of it so far. */
  end: Span;
  /** The statements that follow IF or an in-line PERFORM directly. */
  readonly body: Statement[] | undefined;
  readonly phrases: OpenPhrase[];
}

const VERBS_OF: Readonly<Record<Outcome, readonly string[]>> = {
  "SIZE ERROR": ["ADD", "SUBTRACT", "MULTIPLY", "DIVIDE", "COMPUTE"],
  "AT END": ["READ", "RETURN", "SEARCH"],
  "INVALID KEY": ["READ", "WRITE", "REWRITE", "DELETE", "START"],
  "END-OF-PAGE": ["WRITE"],
  OVERFLOW: ["STRING", "UNSTRING", "CALL"],
  EXCEPTION: ["CALL"],
  "NO DATA": ["RECEIVE"],
};

/** The verbs that can have a phrase. */
export function verbsOf(opener: Opener): readonly string[] {
  if (opener.kind === "outcome") return VERBS_OF[opener.outcome];
  return { else: ["IF"], when: ["EVALUATE", "SEARCH"], "when-other": ["EVALUATE"] }[opener.kind];
}

export function accepts({ verb, phrases }: Unfinished, opener: Opener): boolean {
  if (!verbsOf(opener).includes(verb)) return false;
  if (opener.kind === "else") return phrases.length === 0;
  if (opener.kind !== "outcome") return phrases.at(-1)?.opener.kind !== "when-other";
  if (verb === "SEARCH") return phrases.length === 0 && !opener.negated;
  return !phrases.some(
    (phrase) => phrase.opener.kind === "outcome" && phrase.opener.negated === opener.negated,
  );
}

export function assembled({ head, at: headAt, body = [], phrases }: Unfinished, at: Span): Statement {
  const statement = { ...head, head: headAt, at };
  if (body.length === 0 && phrases.length === 0) return statement;
  const find = (test: (opener: Opener) => boolean): Phrase | undefined => {
    const phrase = phrases.find(({ opener }) => test(opener));
    return phrase && { at: phrase.at, statements: phrase.statements };
  };
  const on = find((opener) => opener.kind === "outcome" && !opener.negated);
  const otherwise = find(({ kind }) => kind === "else" || kind === "when-other");
  const whens = phrases.flatMap(({ opener, at, statements }) =>
    opener.kind === "when" ? { at, statements, objects: opener.objects } : [],
  );
  switch (statement.kind) {
    case "if":
      return { ...statement, statements: body, otherwise };
    case "perform":
    case "faulty":
    case "unrunnable":
      return { ...statement, statements: [...body, ...phrases.flatMap(({ statements }) => statements)] };
    case "evaluate":
      return { ...statement, whens, otherwise };
    case "search":
      return {
        ...statement,
        atEnd: on,
        whens: whens.flatMap(({ at, statements, objects: [test] }) =>
          test?.kind === "test" ? { at, statements, condition: test.condition } : [],
        ),
      };
    default:
      return Object.assign(statement, {
        on,
        notOn: find((opener) => opener.kind === "outcome" && opener.negated),
      });
  }
}
