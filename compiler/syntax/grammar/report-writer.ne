# The Report Writer module, which is parsed and flagged but never run.

ReportSection -> "REPORT" "SECTION" {% () => "REPORT SECTION" %}
ReportClause -> ("REPORT" "IS":? | "REPORTS" "ARE":?) name:+
ReportCounter -> %LINE_COUNTER | %PAGE_COUNTER

@yields Entry
reportEntry -> (ReportDescription | ReportGroup) "." {% () => ({ kind: "unrunnable" }) %}

ReportDescription -> "RD" name RdClause:*
RdClause ->
    Global
  | "CODE" literal
  | ("CONTROL" "IS":? | "CONTROLS" "ARE":?) breakLevel:+
  | "PAGE" ("LIMIT" "IS":? | "LIMITS" "ARE":?):? integer ("LINE" | "LINES"):?
  | ("HEADING" | "FIRST" detail | "LAST" detail | "FOOTING") integer
breakLevel -> qualifiedName | "FINAL"
detail -> "DETAIL" | "DE"

ReportGroup -> integer (name | "FILLER"):? GroupClause:*
GroupClause ->
    Picture | UsageClause | Sign | Justified | BlankWhenZero
  | "VALUE" "IS":? literal
  | "TYPE" "IS":? groupType
  | "LINE" "NUMBER":? "IS":? (integer ("ON":? "NEXT" "PAGE"):? | "PLUS" integer | "NEXT" "PAGE")
  | "NEXT" "GROUP" "IS":? (integer | "PLUS" integer | "NEXT" "PAGE")
  | "COLUMN" "NUMBER":? "IS":? integer
  | "SOURCE" "IS":? reference
  | "SUM" reference:+ ("UPON" qualifiedName:+):?
  | "RESET" "ON":? breakLevel
  | "GROUP" "INDICATE":?
groupType ->
    ("REPORT" | "PAGE") ("HEADING" | "FOOTING") | "RH" | "RF" | "PH" | "PF" | detail
  | ("CONTROL" ("HEADING" | "FOOTING") | "CH" | "CF") breakLevel

@yields Use
UseBeforeReporting -> "USE" UseGlobal:? "BEFORE" "REPORTING" qualifiedName {% (_global, _group, at) => ({ kind: "reporting", at }) %}

reportWriter -> ReportStatement {% reportWriter %}
ReportStatement -> ("INITIATE" | "TERMINATE") name:+ | "GENERATE" qualifiedName | "SUPPRESS" "PRINTING":?
