# Data description entries.

@yields Entry
DataDescription -> %integer (name | "FILLER" | FillerOmitted) dataClause:* "."
  {% (level, name, clauses, at) =>
       ({ kind: "data", entry: { level: Number(level.text), levelAt: level.at, name, clauses, faulty: false, at } }) %}
FillerOmitted -> null

@yields DataClause
dataClause ->
    Redefines | Picture | UsageClause | Sign | Occurs | ValueClause | Renames
  | Justified     {% (at) => ({ kind: "justified", at }) %}
  | BlankWhenZero {% (at) => ({ kind: "blank-when-zero", at }) %}
  | Synchronized  {% (at) => ({ kind: "synchronized", at }) %}
  | External      {% (at) => ({ kind: "external", at }) %}
  | Global        {% (at) => ({ kind: "global", at }) %}

Justified -> ("JUSTIFIED" | "JUST") "RIGHT":?
BlankWhenZero -> "BLANK" "WHEN":? ("ZERO" | "ZEROS" | "ZEROES")
Synchronized -> ("SYNCHRONIZED" | "SYNC") ("LEFT" | "RIGHT"):?
External -> "IS":? "EXTERNAL"
Global -> "IS":? "GLOBAL"

@yields DataClause
Redefines -> "REDEFINES" name {% (name, at) => ({ kind: "redefines", name, at }) %}
@yields DataClause
Renames -> "RENAMES" qualifiedName (through qualifiedName):? {% (from, to, at) => ({ kind: "renames", from, to, at }) %}

@yields DataClause
Picture -> ("PICTURE" | Pic) Is:? %picture {% (word, at) => ({ kind: "picture", picture: nameOf(word), at }) %}
Pic -> "PIC"

@yields DataClause
UsageClause -> ("USAGE" "IS":?):? usage {% (usage, at) => ({ kind: "usage", usage, at }) %}
@yields Usage
usage ->
    ("DISPLAY" | UsageNational)                      {% () => "display" %}
  | ("COMPUTATIONAL" | "COMP" | UsageBinary | Comp4) {% () => "binary" %}
  | (PackedDecimal | Comp3)                          {% () => "packed" %}
  | Comp5                                            {% () => "native" %}
  | UsageIndex                                       {% () => "index" %}
UsageNational -> "NATIONAL"
UsageBinary -> "BINARY"
PackedDecimal -> "PACKED-DECIMAL"
Comp3 -> "COMP-3" | "COMPUTATIONAL-3"
Comp4 -> "COMP-4" | "COMPUTATIONAL-4"
Comp5 -> "COMP-5" | "COMPUTATIONAL-5"
UsageIndex -> "INDEX"

@yields DataClause
Sign -> ("SIGN" "IS":?):? (%LEADING | %TRAILING) (%SEPARATE "CHARACTER":?):?
  {% ({ text }, separate, at) => ({ kind: "sign", leading: text === "LEADING", separate: separate !== undefined, at }) %}

@yields DataClause
Occurs -> "OCCURS" occurrences OccursKey:* IndexedBy:?
  {% (occurrences, keys, indexes = [], at) => ({ kind: "occurs", ...occurrences, keys: keys.flat(), indexes, at }) %}
occurrences -> integer ("TIMES" | TimesOmitted) {% (count) => ({ count }) %} | OccursDepending
TimesOmitted -> null
OccursDepending -> (integer "TO" | LeastOmitted) integer "TIMES":? depending {% (least = 1, count, depending) => ({ least, count, depending }) %}
LeastOmitted -> null
OccursKey -> direction "KEY":? "IS":? qualifiedName:+ {% (descending, items) => items.map((item) => ({ item, descending })) %}
direction -> "ASCENDING" {% () => false %} | "DESCENDING" {% () => true %}
IndexedBy -> "INDEXED" "BY":? name:+

@yields DataClause
ValueClause ->
    "VALUE" Is:? constant {% (from, at) => ({ kind: "value", ranges: [{ from }], at }) %}
  | ValueList             {% (ranges, at) => ({ kind: "value", ranges, at }) %}
ValueList ->
    "VALUE" "IS":? valueRange valueRange:+              {% (first, more) => joined(first, more) %}
  | "VALUE" "IS":? constant through constant            {% (from, to) => [{ from, to }] %}
  | ("VALUES" ("ARE" | "IS"):? | "VALUE" "ARE") valueRange:+
@yields ValueRange
valueRange -> constant (through constant):? {% (from, to) => ({ from, to }) %}

# A name here is that of a symbolic character.
constant -> literal | plainName
