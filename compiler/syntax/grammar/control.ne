# The statements that choose, repeat, call and stop.

@yields Head
control ->
    If | Evaluate | Search | Perform | InlinePerform | GoTo | GoToDepending | Alter | StopLiteral | Call | Cancel
  | BareGoTo     {% () => ({ kind: "go-to", targets: [] }) %}
  | Continue     {% () => ({ kind: "continue" }) %}
  | NextSentence {% () => ({ kind: "next-sentence" }) %}
  | Exit         {% () => ({ kind: "exit" }) %}
  | ExitProgram  {% () => ({ kind: "exit-program" }) %}
  | Goback       {% () => ({ kind: "goback" }) %}
  | StopRun      {% () => ({ kind: "stop-run" }) %}
  | Note         {% () => ({ kind: "note" }) %}
  | Enter        {% () => ({ kind: "enter" }) %}

Continue -> "CONTINUE"
NextSentence -> "NEXT" "SENTENCE"
Exit -> "EXIT"
ExitProgram -> "EXIT" "PROGRAM"
Goback -> "GOBACK"
StopRun -> "STOP" "RUN"
Note -> "NOTE" %commentary:?
Enter -> "ENTER" (name | "COBOL" | "LINKAGE") (name | %string):?

@yields Head
StopLiteral -> "STOP" literal {% (literal) => ({ kind: "stop", literal }) %}

@yields Head
If -> "IF" condition IfThen:? {% (condition) => ({ kind: "if", condition, statements: [] }) %}
IfThen -> "THEN"

@yields Head
Evaluate -> "EVALUATE" selections {% (subjects) => ({ kind: "evaluate", subjects, whens: [] }) %}
@yields Opener
When ->
    "WHEN" selections {% (objects) => ({ kind: "when", objects }) %}
  | "WHEN" "OTHER"    {% () => ({ kind: "when-other" }) %}
selections -> selection ("ALSO" selection):* {% (first, more) => joined(first, more) %}
@yields Selection
selection ->
    "ANY"     {% (at) => ({ kind: "any", at }) %}
  | "TRUE"    {% (at) => ({ kind: "true", at }) %}
  | "FALSE"   {% (at) => ({ kind: "false", at }) %}
  | condition {% (condition, at) => ({ kind: "test", condition, at }) %}
  | negation expression through expression {% (negated, from, to, at) => ({ kind: "range", negated, from, to, at }) %}

@yields Head
Search ->
    "SEARCH" qualifiedName ("VARYING" reference):? {% (table, varying) => ({ kind: "search", all: false, table, varying, whens: [] }) %}
  | "SEARCH" "ALL" qualifiedName                   {% (table) => ({ kind: "search", all: true, table, whens: [] }) %}

@yields Head
Perform -> "PERFORM" range loop:? {% (range, loop) => ({ kind: "perform", range, loop, statements: [] }) %}
@yields Head
InlinePerform -> "PERFORM" loop:? {% (loop) => ({ kind: "perform", loop, statements: [] }) %}
range -> procedureName (through procedureName):? {% (first, last) => ({ first, last }) %}

loop -> PerformTimes | PerformUntil | PerformVarying
@yields Loop
PerformTimes -> (identifier | number | Zero) "TIMES" {% (count) => ({ how: "times", count }) %}
@yields Loop
PerformUntil -> WithTest:? "UNTIL" condition {% (testAfter = false, until) => ({ how: "until", testAfter, until }) %}
@yields Loop
PerformVarying -> WithTest:? "VARYING" varying ("AFTER" varying):*
  {% (testAfter = false, first, more) => ({ how: "varying", testAfter, levels: joined(first, more) }) %}
WithTest -> "WITH":? "TEST" ("BEFORE" {% () => false %} | "AFTER" {% () => true %})
varying -> reference "FROM" value "BY" value "UNTIL" condition {% (item, from, by, until) => ({ item, from, by, until }) %}

@yields Head
GoTo -> "GO" ("TO" | ToOmitted) procedureName {% (target) => ({ kind: "go-to", targets: [target] }) %}
@yields Head
GoToDepending -> "GO" "TO":? procedureName:+ "DEPENDING" "ON":? reference {% (targets, depending) => ({ kind: "go-to", targets, depending }) %}
BareGoTo -> "GO" "TO":?

@yields Head
Alter -> "ALTER" change MoreAlterations:? {% (first, more) => ({ kind: "alter", changes: joined(first, more) }) %}
MoreAlterations -> change:+
change -> procedureName "TO" ("PROCEED" "TO"):? procedureName {% (paragraph, to) => ({ paragraph, to }) %}

@yields Head
Call -> "CALL" (quoted | CallIdentifier) ("USING" parameters):? {% (program, using = []) => ({ kind: "call", program, using }) %}
CallIdentifier -> identifier
parameters ->
    parameter:+ passed:* {% (values, more) => [...values.map((value) => ({ value, byContent: false })), ...more.flat()] %}
  | passed:+             {% (groups) => groups.flat() %}
passed -> CallBy parameter:+ {% (byContent, values) => values.map((value) => ({ value, byContent })) %}
CallBy -> "BY":? ("REFERENCE" {% () => false %} | "CONTENT" {% () => true %})
parameter -> identifier | LiteralParameter
LiteralParameter -> literal

@yields Head
Cancel -> "CANCEL" (quoted | identifier):+ {% (programs) => ({ kind: "cancel", programs }) %}
