# The one grammar: COBOL-85, with the older elements and the extensions that our languages need.
#
# It is flat. The parser cuts the source into headers, entries and the pieces of sentences, gives them to
# nearley one at a time, and nests the results with a stack. scripts/generate-grammar.js reads it thus:
#
#   "WORD"       a fixed word or symbol, which no builder sees
#   %name        a kind of token, handed to the builder; %END_IF hands over the fixed word END-IF
#   Capitalised  a language element. Each use is noted, and MoveCorresponding has the row
#                move-corresponding in the feature table. An empty rule notes something left out.
#   {% ... %}    takes the parts that have values, then the span. Without one, the parts are passed on.
#   @yields T    the type of the next rule, which is otherwise inferred

@{%
import type { CloseOption, OpenMode, OpenOption } from "../../../emulator/order-code/extracodes.ts";
import type { Span } from "../../source/span.ts";
import type { Token } from "../words/tokens.ts";
import type {
  ClassTest, Condition, Expression, Literal, NumberLiteral, ProcedureName, Reference, RelationalOperator,
  Slice, Subscript, TextLiteral, Value,
} from "../tree/expressions.ts";
import type {
  DataClause, FileClause, SameArea, SelectClause, SpecialName, Usage, Use, ValueRange,
} from "../tree/program.ts";
import type { InitialCategory, Loop, Selection, Setting } from "../tree/statements.ts";
import {
  binary, communication, distributed, figurative, giving, inPlace, joined, merged, nameOf, opens,
  referenceTo, reportWriter, terminator,
} from "./builders.ts";
import type { Comparison, Entry, Head, Header, Opener, Outcome, SentencePart, Settings } from "./pieces.ts";
%}

@include "operands.ne"
@include "conditions.ne"
@include "headers.ne"
@include "environment.ne"
@include "files.ne"
@include "data.ne"
@include "procedure.ne"
@include "control.ne"
@include "arithmetic.ne"
@include "data-movement.ne"
@include "input-output.ne"
@include "sort-merge.ne"
@include "communication.ne"
@include "report-writer.ne"
