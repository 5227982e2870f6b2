# The statements that move, set, join, split and scan data.

dataMovement -> Move | Initialize | Set | String | Unstring | Inspect | Examine

@yields Head
Move ->
    "MOVE" value "TO" receivers                   {% (from, to) => ({ kind: "move", from, to, corresponding: false }) %}
  | "MOVE" Corresponding reference "TO" receivers {% (from, to) => ({ kind: "move", from, to, corresponding: true }) %}
receivers -> reference MoreReceivers:? {% (first, more) => joined(first, more) %}
MoreReceivers -> reference:+

@yields Head
Initialize -> "INITIALIZE" reference:+ ("REPLACING" initialValue:+):? {% (items, replacing = []) => ({ kind: "initialize", items, replacing }) %}
initialValue -> category "DATA":? "BY" value {% (category, by) => ({ category, by }) %}
@yields InitialCategory
category ->
    "ALPHABETIC"          {% () => "alphabetic" %}
  | "ALPHANUMERIC"        {% () => "alphanumeric" %}
  | "NUMERIC"             {% () => "numeric" %}
  | "ALPHANUMERIC-EDITED" {% () => "alphanumeric-edited" %}
  | "NUMERIC-EDITED"      {% () => "numeric-edited" %}
  | "NATIONAL"            {% () => "national" %}

@yields Head
Set ->
    "SET" (indexSetting | SetToTrue) {% (setting) => ({ kind: "set", settings: [setting] }) %}
  | "SET" SetSwitch:+                {% (settings) => ({ kind: "set", settings }) %}
@yields Setting
indexSetting ->
    reference:+ "TO" value        {% (targets, value) => ({ targets, how: "to", value }) %}
  | reference:+ "UP" "BY" value   {% (targets, value) => ({ targets, how: "up", value }) %}
  | reference:+ "DOWN" "BY" value {% (targets, value) => ({ targets, how: "down", value }) %}
@yields Setting
SetToTrue -> reference:+ "TO" "TRUE" {% (targets) => ({ targets, how: "true" }) %}
@yields Setting
SetSwitch ->
    reference:+ "TO" "ON"  {% (targets) => ({ targets, how: "on" }) %}
  | reference:+ "TO" "OFF" {% (targets) => ({ targets, how: "off" }) %}

@yields Head
String -> "STRING" stringParts "INTO" reference pointer:? {% (parts, into, pointer) => ({ kind: "string", parts, into, pointer }) %}
stringParts -> delimited:+ | delimited:* DelimitedOmitted {% (parts, values) => [...parts, { values }] %}
delimited -> value:+ "DELIMITED" "BY":? (value | "SIZE") {% (values, delimiter) => ({ values, delimiter }) %}
DelimitedOmitted -> value:+
pointer -> "WITH":? "POINTER" reference

@yields Head
Unstring -> "UNSTRING" identifier delimiters:? "INTO" field:+ pointer:? ("TALLYING" "IN":? reference):?
  {% (source, delimiters = [], into, pointer, tally) => ({ kind: "unstring", source, delimiters, into, pointer, tally }) %}
delimiters -> "DELIMITED" "BY":? delimiter ("OR" delimiter):* {% (first, more) => joined(first, more) %}
delimiter -> %ALL:? simpleValue {% (all, value) => ({ value, all: all !== undefined }) %}
field -> reference ("DELIMITER" "IN":? reference):? ("COUNT" "IN":? reference):? {% (item, delimiter, count) => ({ item, delimiter, count }) %}

@yields Head
Inspect ->
    "INSPECT" identifier tallying replacing:? {% (subject, tallying, replacing = []) => ({ kind: "inspect", subject, tallying, replacing }) %}
  | "INSPECT" identifier replacing            {% (subject, replacing) => ({ kind: "inspect", subject, tallying: [], replacing }) %}
  | "INSPECT" identifier Converting           {% (subject, converting) => ({ kind: "inspect", subject, tallying: [], replacing: [], converting }) %}

tallying -> "TALLYING" counter:+ {% (counters) => counters.flat() %}
counter -> reference "FOR" counted:+ {% (counter, counted) => counted.flat().map((each) => ({ ...each, counter })) %}
counted ->
    "CHARACTERS" bounds {% (bounds) => [{ how: "characters" as const, ...bounds }] %}
  | allOrLeading pattern SharedAdjective:? {% (how, first, more) => joined(first, more).map((each) => ({ how, ...each })) %}
SharedAdjective -> pattern:+
pattern -> simpleValue bounds {% (pattern, bounds) => ({ pattern, ...bounds }) %}

replacing -> "REPLACING" replaced:+ {% (replaced) => replaced.flat() %}
replaced ->
    "CHARACTERS" "BY" simpleValue bounds {% (by, bounds) => [{ how: "characters" as const, by, ...bounds }] %}
  | (allOrLeading | first) replacement:+ {% (how, pairs) => pairs.map((each) => ({ how, ...each })) %}
replacement -> simpleValue "BY" simpleValue bounds {% (pattern, by, bounds) => ({ pattern, by, ...bounds }) %}

Converting -> "CONVERTING" simpleValue "TO" value bounds {% (from, to, bounds) => ({ from, to, ...bounds }) %}

allOrLeading -> "ALL" {% () => "all" as const %} | "LEADING" {% () => "leading" as const %}
first -> "FIRST" {% () => "first" as const %}
bounds -> null | before | after | BothBounds
BothBounds -> (before after | after before) {% (both) => merged(both) %}
before -> "BEFORE" "INITIAL":? simpleValue {% (before) => ({ before }) %}
after -> "AFTER" "INITIAL":? simpleValue {% (after) => ({ after }) %}

@yields Head
Examine ->
    "EXAMINE" reference "TALLYING" examined simpleValue ("REPLACING" "BY" simpleValue):?
      {% (subject, how, pattern, by) => ({ kind: "examine", subject, tallying: true, how, pattern, by }) %}
  | "EXAMINE" reference "REPLACING" (examined | first) simpleValue "BY" simpleValue
      {% (subject, how, pattern, by) => ({ kind: "examine", subject, tallying: false, how, pattern, by }) %}
examined -> allOrLeading | "UNTIL" "FIRST" {% () => "until-first" as const %}
