# The Input-Output Section, and file descriptions.

@yields Entry
Select -> "SELECT" OptionalFile:? name selectClause:* assign selectClause:* "."
  {% (optional = false, name, before, assign, after, at) =>
       ({ kind: "select", select: { name, optional, assign, clauses: [...before, ...after], at } }) %}
OptionalFile -> "OPTIONAL" {% () => true %}

assign -> "ASSIGN" AssignTo:? unit
AssignTo -> "TO"
unit -> (%name | %integer | %TAPE | %UNIT | %DISPLAY | AssignLiteral):+
  {% (words, at) => ({ words: words.map(({ text, type }) => ({ text, quoted: type === "string" })), at }) %}
AssignLiteral -> %string

selectClause ->
  Organization | Access | RelativeKey | RecordKey | AlternateKey | FileStatus | Reserve | Padding | RecordDelimiter

@yields SelectClause
Organization -> ("ORGANIZATION" "IS":? organization | OrganizationOmitted) {% (value, at) => ({ kind: "organization", value, at }) %}
OrganizationOmitted -> organization
organization ->
    "SEQUENTIAL"         {% () => "sequential" as const %}
  | LineSequential       {% () => "line-sequential" as const %}
  | RelativeOrganization {% () => "relative" as const %}
  | IndexedOrganization  {% () => "indexed" as const %}
LineSequential -> "LINE" "SEQUENTIAL"
RelativeOrganization -> "RELATIVE"
IndexedOrganization -> "INDEXED"

@yields SelectClause
Access -> "ACCESS" "MODE":? "IS":? accessMode {% (value, at) => ({ kind: "access", value, at }) %}
accessMode ->
    "SEQUENTIAL"  {% () => "sequential" as const %}
  | RandomAccess  {% () => "random" as const %}
  | DynamicAccess {% () => "dynamic" as const %}
RandomAccess -> "RANDOM"
DynamicAccess -> "DYNAMIC"

key -> "KEY":? "IS":? qualifiedName
@yields SelectClause
RelativeKey -> "RELATIVE" key {% (item, at) => ({ kind: "relative-key", item, at }) %}
@yields SelectClause
RecordKey -> "RECORD" key {% (item, at) => ({ kind: "record-key", item, at }) %}
@yields SelectClause
AlternateKey -> "ALTERNATE" "RECORD":? key ("WITH":? %DUPLICATES):?
  {% (item, duplicates, at) => ({ kind: "alternate-key", item, duplicates: duplicates !== undefined, at }) %}
@yields SelectClause
FileStatus -> "FILE":? "STATUS" "IS":? qualifiedName {% (item, at) => ({ kind: "status", item, at }) %}
@yields SelectClause
Reserve -> "RESERVE" (integer ("AREA" | "AREAS"):? | ReserveAlternate) {% (_, at) => ({ kind: "reserve", at }) %}
ReserveAlternate -> (integer | "NO") "ALTERNATE" ("AREA" | "AREAS")
@yields SelectClause
Padding -> "PADDING" "CHARACTER":? "IS":? (qualifiedName | simpleText) {% (_, at) => ({ kind: "padding", at }) %}
@yields SelectClause
RecordDelimiter -> "RECORD" "DELIMITER" "IS":? ("STANDARD-1" | name) {% (_, at) => ({ kind: "record-delimiter", at }) %}

@yields Entry
inputOutputControl -> (sameArea | MultipleFileTape | Rerun {% () => [] %}):+ "."
  {% (clauses) => ({
       kind: "input-output-control",
       sameAreas: clauses.flat().filter((each) => "files" in each),
       multipleFiles: clauses.flat().filter((each) => "position" in each),
     }) %}
@yields SameArea
sameArea ->
    SameArea       {% (files, at) => ({ what: "area", files, at }) %}
  | SameRecordArea {% (files, at) => ({ what: "record", files, at }) %}
  | SameSortArea   {% (files, at) => ({ what: "sort", files, at }) %}
SameArea -> "SAME" sharers
SameRecordArea -> "SAME" "RECORD" sharers
SameSortArea -> "SAME" ("SORT" | "SORT-MERGE") sharers
sharers -> "AREA":? "FOR":? name:+

Rerun -> "RERUN" ("ON" (name | %string)):? "EVERY":?
  (("END" "OF":?):? ("REEL" | "UNIT") "OF":? name | integer "RECORDS" "OF":? name | integer "CLOCK-UNITS" | name)
MultipleFileTape -> "MULTIPLE" "FILE" "TAPE":? "CONTAINS":? (name ("POSITION" integer):?):+
  {% (files) => files.map(([name, position], before) => ({ name, position: position ?? before + 1 })) %}

@yields Entry
fileEntry ->
    FileDescription name fileClause:* "." {% (name, clauses, at) => ({ kind: "file", file: { indicator: "FD", name, clauses, at } }) %}
  | SortDescription name fileClause:* "." {% (name, clauses, at) => ({ kind: "file", file: { indicator: "SD", name, clauses, at } }) %}
FileDescription -> "FD"
SortDescription -> "SD"

@yields FileClause
fileClause ->
    Block | RecordContains | RecordVarying | LabelRecords | ValueOf | DataRecords | Linage | CodeSet | RecordingMode
  | IctType      {% (_, at) => ({ kind: "type", at }) %}
  | ReportClause {% (_, at) => ({ kind: "report", at }) %}
  | External     {% (at) => ({ kind: "external", at }) %}
  | Global       {% (at) => ({ kind: "global", at }) %}

@yields FileClause
Block ->
    "BLOCK" Contains:? blockSize "RECORDS" {% (size, at) => ({ kind: "block", size, unit: "records", at }) %}
  | BlockCharacters                        {% (size, at) => ({ kind: "block", size, unit: "characters", at }) %}
BlockCharacters -> "BLOCK" "CONTAINS":? blockSize "CHARACTERS":?
Contains -> "CONTAINS"
blockSize -> integer | BlockRange
BlockRange -> integer "TO" integer {% (_, most) => most %}

@yields FileClause
RecordContains ->
    "RECORD" "CONTAINS":? integer "CHARACTERS":? {% (size, at) => ({ kind: "record", varying: false, from: size, to: size, at }) %}
  | "RECORD" "CONTAINS":? integer "TO" integer "CHARACTERS":? ContainsDepending:?
      {% (from, to, depending, at) => ({ kind: "record", varying: true, from, to, depending, at }) %}
ContainsDepending -> depending
@yields FileClause
RecordVarying -> "RECORD" "IS":? "VARYING" "IN":? "SIZE":? ("FROM":? integer):? ("TO" integer):? "CHARACTERS":? depending:?
  {% (from, to, depending, at) => ({ kind: "record", varying: true, from, to, depending, at }) %}
depending -> "DEPENDING" "ON":? qualifiedName

records -> ("RECORDS" | SingularRecord) (Is | Are):?
SingularRecord -> "RECORD"

@yields FileClause
LabelRecords ->
    "LABEL" records "STANDARD" {% (at) => ({ kind: "label", standard: true, at }) %}
  | "LABEL" records "OMITTED"  {% (at) => ({ kind: "label", standard: false, at }) %}
@yields FileClause
DataRecords -> "DATA" records name:+ {% (names, at) => ({ kind: "data-records", names, at }) %}

@yields FileClause
ValueOf -> "VALUE" "OF" labelValue:+ {% (labels, at) => ({ kind: "value-of", labels, at }) %}
labelValue -> (%IDENTIFICATION | OtherLabelField) ("IS" | IsOmitted) (literal | ValueOfDataName)
  {% (word, value) => ({ name: nameOf(word), value }) %}
OtherLabelField -> %name
IsOmitted -> null
ValueOfDataName -> qualifiedName

@yields FileClause
Linage -> "LINAGE" "IS":? lineCount ("LINES":? margin):* "LINES":? {% (body, margins, at) => ({ kind: "linage", body, ...merged(margins), at }) %}
margin ->
    "WITH":? "FOOTING" "AT":? lineCount {% (footing) => ({ footing }) %}
  | "AT":? "TOP" lineCount              {% (top) => ({ top }) %}
  | "AT":? "BOTTOM" lineCount           {% (bottom) => ({ bottom }) %}
lineCount -> number | Zero | qualifiedName

@yields FileClause
CodeSet -> "CODE-SET" "IS":? name {% (alphabet, at) => ({ kind: "code-set", alphabet, at }) %}
@yields FileClause
RecordingMode -> "RECORDING" "MODE":? "IS":? name {% ({ text }, at) => ({ kind: "recording-mode", mode: text, at }) %}
IctType -> "TYPE" "IS":? (%name | %integer | %string):+
