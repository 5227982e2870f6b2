# The headers of divisions, sections and fixed paragraphs, and the Identification Division.

@yields Header
header ->
    ( DivisionHeader | SectionHeader | ParagraphHeader | CommentParagraph | DateCompiled | Remarks | SpecialNames
    | InputOutputControl | LinkageSection | CommunicationSection | ReportSection | IdDivision | Declaratives
    ) "." {% (words) => ({ words }) %}
  | "PROCEDURE" "DIVISION" ProcedureUsing "." {% (using) => ({ words: "PROCEDURE DIVISION", using }) %}
  | EndProgram "." {% (name) => ({ words: "END PROGRAM", name }) %}
  | EndDeclaratives "." {% () => ({ words: "END DECLARATIVES" }) %}

DivisionHeader -> (%IDENTIFICATION | %ENVIRONMENT | %DATA | %PROCEDURE) "DIVISION" {% ({ text }) => `${text} DIVISION` %}
SectionHeader -> (%CONFIGURATION | %INPUT_OUTPUT | %FILE | %WORKING_STORAGE) "SECTION" {% ({ text }) => `${text} SECTION` %}
ParagraphHeader -> (%PROGRAM_ID | %SOURCE_COMPUTER | %OBJECT_COMPUTER | %FILE_CONTROL) {% ({ text }) => text %}
CommentParagraph -> (%AUTHOR | %INSTALLATION | %DATE_WRITTEN | %SECURITY) {% ({ text }) => text %}
DateCompiled -> %DATE_COMPILED {% ({ text }) => text %}
Remarks -> %REMARKS {% ({ text }) => text %}
SpecialNames -> %SPECIAL_NAMES {% ({ text }) => text %}
InputOutputControl -> %I_O_CONTROL {% ({ text }) => text %}
Declaratives -> %DECLARATIVES {% ({ text }) => text %}
EndDeclaratives -> "END" "DECLARATIVES"
LinkageSection -> "LINKAGE" "SECTION" {% () => "LINKAGE SECTION" %}
IdDivision -> "ID" "DIVISION" {% () => "IDENTIFICATION DIVISION" %}
ProcedureUsing -> "USING" plainName:+
EndProgram -> "END" "PROGRAM" programName

@yields Entry
programEntry -> programName ProgramAttributes:? "."
  {% (name, words = []) => ({ kind: "program", name, common: words.includes("COMMON"), initial: words.includes("INITIAL") }) %}
programName -> name | QuotedProgramName
QuotedProgramName -> %string {% ({ text, at }) => ({ text: text.trim().toUpperCase(), at }) %}
ProgramAttributes -> "IS":? (%COMMON | %INITIAL):+ "PROGRAM":? {% (words) => words.map(({ text }) => text) %}
