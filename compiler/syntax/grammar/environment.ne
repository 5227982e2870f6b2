# The Configuration Section.

computerName -> (%name | %integer):+ {% (words, at) => ({ text: words.map(({ text }) => text).join(" "), at }) %}

@yields Entry
sourceComputer -> computerName:? DebuggingMode:? "."
  {% (sourceComputer, debuggingMode = false) => ({ kind: "computer", settings: { sourceComputer, debuggingMode } }) %}
DebuggingMode -> "WITH":? "DEBUGGING" "MODE" {% () => true %}

@yields Entry
objectComputer -> computerName:? (Memory | ProgramCollatingSequence | SegmentLimit):* "."
  {% (objectComputer, clauses) => ({ kind: "computer", settings: { objectComputer, ...merged(clauses) } }) %}

@yields Settings
Memory -> "MEMORY" MemorySize:? integer memoryUnit {% (size, unit, at) => ({ memory: { size, unit, at } }) %}
MemorySize -> "SIZE"
memoryUnit ->
    "CHARACTERS"  {% () => "characters" as const %}
  | "WORDS"       {% () => "words" as const %}
  | MemoryModules {% () => "modules" as const %}
MemoryModules -> "MODULES"

@yields Settings
ProgramCollatingSequence -> "PROGRAM":? "COLLATING":? "SEQUENCE" "IS":? name {% (collatingSequence) => ({ collatingSequence }) %}
@yields Settings
SegmentLimit -> "SEGMENT-LIMIT" "IS":? integer {% (segmentLimit) => ({ segmentLimit }) %}

# After SYMBOLIC CHARACTERS, "A IS 1" is one more character and not an alphabet of 1974.
@yields Entry
specialNames -> (specialName | Alphabet74):* (SymbolicCharacters (specialName | SymbolicCharacters):*):? "."
  {% (first, rest) => ({ kind: "special-names", clauses: [...first, ...(rest ?? []).flat()] }) %}

specialName -> MnemonicName | Alphabet | ClassClause | CurrencySign | DecimalPoint

@yields SpecialName
MnemonicName ->
    name is name switchStatuses:? {% (implementor, mnemonic, statuses, at) => ({ kind: "implementor", implementor, mnemonic, ...statuses, at }) %}
  | name switchStatuses           {% (implementor, statuses, at) => ({ kind: "implementor", implementor, ...statuses, at }) %}
switchStatuses ->
    whenOn whenOff:? {% (on, off) => ({ on, off }) %}
  | whenOff whenOn:? {% (off, on) => ({ on, off }) %}
whenOn -> "ON" "STATUS":? is name
whenOff -> "OFF" "STATUS":? is name

# The IS that 1974 requires in SPECIAL-NAMES.
is -> "IS" | SpecialNamesIsOmitted
SpecialNamesIsOmitted -> null

@yields SpecialName
Alphabet ->
    "ALPHABET" name "IS":? (standardAlphabet | name) {% (name, standard, at) => ({ kind: "alphabet", name, standard, ranges: [], at }) %}
  | "ALPHABET" name "IS":? LiteralAlphabet           {% (name, ranges, at) => ({ kind: "alphabet", name, ranges, at }) %}
@yields SpecialName
Alphabet74 ->
    name "IS" standardAlphabet {% (name, standard, at) => ({ kind: "alphabet", name, standard, ranges: [], at }) %}
  | name "IS" LiteralAlphabet  {% (name, ranges, at) => ({ kind: "alphabet", name, ranges, at }) %}
standardAlphabet -> (%STANDARD_1 | %NATIVE | Standard2) {% nameOf %}
Standard2 -> %STANDARD_2
LiteralAlphabet -> (characterRange | character ("ALSO" character):+ {% (from, also) => ({ from, also }) %}):+

@yields ValueRange
characterRange -> character (through character):? {% (from, to) => ({ from, to }) %}
character -> number | simpleText

@yields SpecialName
SymbolicCharacters -> "SYMBOLIC" "CHARACTERS":? symbols:+ ("IN" name):?
  {% (lists, alphabet, at) => ({ kind: "symbolic", characters: lists.flat(), alphabet, at }) %}

# A name with no number gets 0, which no character has.
symbols -> name:+ ("IS" | "ARE"):? integer:+ {% (names, ordinals) => names.map((name, n) => ({ name, ordinal: ordinals[n] ?? 0 })) %}

@yields SpecialName
ClassClause -> "CLASS" name "IS":? characterRange:+ {% (name, ranges, at) => ({ kind: "class", name, ranges, at }) %}
@yields SpecialName
CurrencySign -> "CURRENCY" "SIGN":? is %string {% ({ text }, at) => ({ kind: "currency", symbol: text, at }) %}
@yields SpecialName
DecimalPoint -> "DECIMAL-POINT" is "COMMA" {% (at) => ({ kind: "decimal-comma", at }) %}
