/** A statement that is still gathering its phrases: which it can take, and how they go into the tree. */
import type { Span } from "../../source/span.ts";
import { opens } from "../grammar/builders.ts";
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

/** The phrase that a word is taken to open, when the rest of it cannot be read or has not been. */
export const OPENED_BY: Readonly<Record<string, Opener>> = {
  ELSE: { kind: "else" },
  WHEN: { kind: "when", objects: [] },
  AT: opens("AT END"),
  ON: opens("SIZE ERROR"),
  INVALID: opens("INVALID KEY"),
};

/** Whether a verb's scope terminator would end this statement. */
export const isEndedBy = ({ verb, body, head }: Unfinished, ended: string): boolean =>
  verb === ended && (verb !== "PERFORM" || body !== undefined || head.kind === "faulty");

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
  // A spread would give each statement a hidden class of its own, and slow every later pass.
  const statement = Object.assign(head, { head: headAt, at });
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
      return Object.assign(statement, { statements: body, otherwise });
    case "perform":
    case "faulty":
    case "unrunnable":
      return Object.assign(statement, {
        statements: [...body, ...phrases.flatMap(({ statements }) => statements)],
      });
    case "evaluate":
      return Object.assign(statement, { whens, otherwise });
    case "search":
      return Object.assign(statement, {
        atEnd: on,
        whens: whens.flatMap(({ at, statements, objects: [test] }) =>
          test?.kind === "test" ? { at, statements, condition: test.condition } : [],
        ),
      });
    default:
      return Object.assign(statement, {
        on,
        notOn: find((opener) => opener.kind === "outcome" && opener.negated),
      });
  }
}
