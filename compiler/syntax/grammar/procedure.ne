# The Procedure Division's headers, and the pieces that its sentences are cut into.

procedureHeader ->
    ParagraphName "." {% (name) => ({ name, section: false, segment: undefined }) %}
  | Section "."       {% ([name, segment]) => ({ name, section: true, segment }) %}
ParagraphName -> label
Section -> label "SECTION" SegmentNumber:?
SegmentNumber -> integer

@yields Use
use -> (UseAfterError | UseForDebugging | UseBeforeReporting) "."

@yields Use
UseAfterError -> "USE" UseGlobal:? "AFTER" "STANDARD":? ("ERROR" | "EXCEPTION") "PROCEDURE":? "ON":? watchedFiles
  {% (global = false, watched, at) => ({ kind: "error", global, ...watched, at }) %}
UseGlobal -> "GLOBAL" {% () => true %}
watchedFiles ->
    openMode                 {% (mode) => ({ mode, files: [] }) %}
  | plainName UseSeveralFiles:? {% (first, more) => ({ files: joined(first, more) }) %}
UseSeveralFiles -> plainName:+

@yields Use
UseForDebugging -> "USE" "FOR":? "DEBUGGING" "ON":? (debugTarget | "ALL" "PROCEDURES"):+
  {% (targets, at) => ({ kind: "debugging", allProcedures: targets.includes(undefined), targets: targets.filter((each) => each !== undefined), at }) %}
debugTarget -> AllReferences:? label ProcedureQualification:*
  {% (allReferences = false, name, qualifiers, at) => ({ name, qualifiers, allReferences, at }) %}
AllReferences -> "ALL" "REFERENCES":? "OF":? {% () => true %}

@yields SentencePart
piece -> control | arithmetic | dataMovement | inputOutput | sortMerge | communication | reportWriter | opener | terminator

@yields Opener
opener ->
    outcome    {% (outcome) => opens(outcome) %}
  | NotPhrase  {% (outcome) => opens(outcome, true) %}
  | NoData     {% () => opens("NO DATA") %}
  | WithData   {% () => opens("NO DATA", true) %}
  | (Else | Otherwise) {% () => ({ kind: "else" }) %}
  | When
Else -> "ELSE"
Otherwise -> "OTHERWISE"
NotPhrase -> "NOT" outcome

@yields Outcome
outcome ->
    SizeError   {% () => "SIZE ERROR" %}
  | AtEnd       {% () => "AT END" %}
  | InvalidKey  {% () => "INVALID KEY" %}
  | EndOfPage   {% () => "END-OF-PAGE" %}
  | OnOverflow  {% () => "OVERFLOW" %}
  | OnException {% () => "EXCEPTION" %}
SizeError -> ("ON" | OnOmitted) "SIZE" "ERROR"
OnOmitted -> null
AtEnd -> ("AT" | AtOmitted) "END"
AtOmitted -> null
InvalidKey -> "INVALID" "KEY":?
EndOfPage -> "AT":? ("END-OF-PAGE" | "EOP")
OnOverflow -> "ON":? "OVERFLOW"
OnException -> "ON":? "EXCEPTION"

terminator -> (EndIf | EndVerb | EndLaterVerb | EndDisplay) {% terminator %}
EndIf -> %END_IF
EndVerb -> %END_ADD | %END_SUBTRACT | %END_MULTIPLY | %END_DIVIDE | %END_READ | %END_WRITE

# These end statements that Mini-COBOL lacks in any case.
EndLaterVerb ->
    %END_CALL | %END_COMPUTE | %END_DELETE | %END_EVALUATE | %END_PERFORM | %END_RECEIVE | %END_RETURN
  | %END_REWRITE | %END_SEARCH | %END_START | %END_STRING | %END_UNSTRING
EndDisplay -> %END_DISPLAY | %END_ACCEPT
