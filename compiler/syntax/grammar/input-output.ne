# The statements that read and write.

inputOutput -> Accept | Display | Open | Close | Read | Write | Rewrite | Delete | Start

@yields Head
Accept -> "ACCEPT" reference AcceptFrom:? {% (item, from) => ({ kind: "accept", item, from }) %}
AcceptFrom -> "FROM" (plainName | clock | DayOfWeek | FourDigitYear)
clock -> "DATE" {% () => "date" as const %} | "DAY" {% () => "day" as const %} | "TIME" {% () => "time" as const %}
DayOfWeek -> "DAY-OF-WEEK" {% () => "day-of-week" as const %}
FourDigitYear -> "DATE" "YYYYMMDD" {% () => "date-yyyymmdd" as const %} | "DAY" "YYYYDDD" {% () => "day-yyyyddd" as const %}

@yields Head
Display -> "DISPLAY" (identifier | text | DisplayNumber) MoreDisplayed:? Upon:? NoAdvancing:?
  {% (first, more, upon, advancing = true) => ({ kind: "display", values: joined(first, more), upon, advancing }) %}
DisplayNumber -> number
MoreDisplayed -> value:+
Upon -> "UPON" plainName
NoAdvancing -> "WITH":? "NO" "ADVANCING" {% () => false %}

@yields Head
Open -> "OPEN" opening MoreModes:? {% (first, more) => ({ kind: "open", files: joined(first, more).flat() }) %}
MoreModes -> opening:+
opening -> openMode opened MoreOpened:? {% (mode, first, more) => joined(first, more).map((each) => ({ ...each, mode })) %}
MoreOpened -> opened:+
opened -> plainName openOption {% (file, option) => ({ file, option }) %}
@yields OpenMode
openMode -> "INPUT" {% () => "input" %} | "OUTPUT" {% () => "output" %} | InputOutputMode {% () => "i-o" %} | Extend {% () => "extend" %}
InputOutputMode -> "I-O"
Extend -> "EXTEND"
@yields OpenOption
openOption -> null {% () => "none" %} | NoRewind {% () => "no-rewind" %} | Reversed {% () => "reversed" %}
NoRewind -> "WITH":? "NO" "REWIND"
Reversed -> "REVERSED"

@yields Head
Close -> "CLOSE" closed MoreClosed:? {% (first, more) => ({ kind: "close", files: joined(first, more) }) %}
MoreClosed -> closed:+
closed -> plainName closeOption {% (file, option) => ({ file, option }) %}
@yields CloseOption
closeOption ->
    null                       {% () => "none" %}
  | (CloseReel | ReelNoRewind) {% () => "reel" %}
  | ForRemoval                 {% () => "reel-for-removal" %}
  | NoRewind                   {% () => "no-rewind" %}
  | WithLock                   {% () => "lock" %}
CloseReel -> "REEL" | "UNIT"
ReelNoRewind -> CloseReel NoRewind
ForRemoval -> CloseReel "FOR":? "REMOVAL"
WithLock -> "WITH":? "LOCK"

@yields Head
Read -> "READ" plainName ReadNext:? ReadRecord:? ReadInto:? ReadKey:?
  {% (file, next = false, into, key) => ({ kind: "read", file, next, into, key }) %}
ReadNext -> "NEXT" {% () => true %}
ReadRecord -> "RECORD"
ReadInto -> "INTO" reference
ReadKey -> "KEY" "IS":? qualifiedName

@yields Head
Write -> "WRITE" qualifiedName WriteFrom:? Spacing:? {% (record, from, advancing) => ({ kind: "write", record, from, advancing }) %}
WriteFrom -> "FROM" (identifier | FromLiteral)
FromLiteral -> literal
Spacing -> moment Advancing:? distance {% (when, by, at) => ({ when, by, at }) %}
moment -> "BEFORE" {% () => "before" as const %} | "AFTER" {% () => "after" as const %}
Advancing -> "ADVANCING"
distance -> (number | Zero | Zeros | Zeroes | AdvancingIdentifier) Lines:? | AdvancingPage
AdvancingIdentifier -> identifier
Lines -> "LINE" | "LINES"
AdvancingPage -> "PAGE" {% () => "page" as const %}

@yields Head
Rewrite -> "REWRITE" qualifiedName WriteFrom:? {% (record, from) => ({ kind: "rewrite", record, from }) %}
@yields Head
Delete -> "DELETE" plainName "RECORD":? {% (file) => ({ kind: "delete", file }) %}

@yields Head
Start -> "START" plainName startKey:? {% (file, key) => ({ kind: "start", file, key }) %}
startKey -> "KEY" "IS":? startOperator qualifiedName {% (operator, item) => ({ operator, item }) %}
@yields RelationalOperator
startOperator ->
    ("EQUAL" | "=") "TO":?        {% () => "=" %}
  | ("GREATER" | ">") "THAN":?    {% () => ">" %}
  | "NOT" ("LESS" | "<") "THAN":? {% () => ">=" %}
  | StartOrEqual                  {% () => ">=" %}
StartOrEqual -> ">=" | "GREATER" "THAN":? "OR" "EQUAL" "TO":?
