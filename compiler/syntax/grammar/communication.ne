# The Communication module, which is parsed and flagged but never run.

CommunicationSection -> "COMMUNICATION" "SECTION" {% () => "COMMUNICATION SECTION" %}

@yields Entry
CommunicationDescription -> "CD" name "FOR":? InitialInput:? ("INPUT" | "OUTPUT" | CdInputOutput) CdClause:* "." {% () => ({ kind: "unrunnable" }) %}
InitialInput -> "INITIAL"
CdInputOutput -> "I-O"
CdClause -> cdField "IS":? name | name | "FILLER" | DestinationTable | "DESTINATION" "COUNT" "IS":? name
cdField ->
    "SYMBOLIC":? ("QUEUE" | "SUB-QUEUE-1" | "SUB-QUEUE-2" | "SUB-QUEUE-3" | "SOURCE" | "TERMINAL")
  | "SYMBOLIC":? "DESTINATION"
  | "MESSAGE" ("DATE" | "TIME" | "COUNT")
  | "TEXT" "LENGTH"
  | ("END" | "STATUS" | "ERROR") "KEY"
  | "COUNT"
DestinationTable -> "DESTINATION" "TABLE" "OCCURS" integer "TIMES":? ("INDEXED" "BY":? name):?

communication -> (AcceptMessageCount | EnableOrDisable | Receive | Send | Purge) {% communication %}

AcceptMessageCount -> "ACCEPT" name "MESSAGE":? "COUNT"
EnableOrDisable -> ("ENABLE" | "DISABLE") ("INPUT" | "OUTPUT" | InputTerminal | InputOutputTerminal) name (EnableKey | EnableKeyOmitted)
InputTerminal -> "INPUT" "TERMINAL"
InputOutputTerminal -> "I-O" "TERMINAL"
EnableKey -> "WITH":? "KEY" value
EnableKeyOmitted -> null

Receive -> "RECEIVE" name ("MESSAGE" | ReceiveSegment) "INTO" reference
ReceiveSegment -> "SEGMENT"
NoData -> "NO" "DATA"
WithData -> "WITH" "DATA"

Send ->
    "SEND" name ("FROM" reference):? ("WITH":? ("EMI" | "EGI") | SendSegment) Spacing:? ReplacingLine:?
  | SendPart
SendPart -> "SEND" name "FROM" reference
SendSegment -> "WITH":? ("ESI" | reference)
ReplacingLine -> "REPLACING" "LINE":?
Purge -> "PURGE" name
