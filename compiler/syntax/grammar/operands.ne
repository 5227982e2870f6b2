# Names, literals, identifiers and arithmetic expressions.

name -> %name {% nameOf %}
integer -> %integer {% ({ text }) => Number(text) %}

# Optional words that Mini-COBOL's formats do not have.
Is -> "IS"
Are -> "ARE"

through -> "THRU" | Through
Through -> "THROUGH"

@yields ProcedureName
procedureName -> label ProcedureQualification:? {% (name, section, at) => ({ kind: "procedure-name", name, section, at }) %}
label -> name | %integer {% nameOf %}
ProcedureQualification -> ("OF" | "IN") label

# A name that takes no qualifiers: that of a file, an alphabet or a device.
plainName -> name {% (name, at) => referenceTo(name, [], at) %}
qualifiedName -> dataName Qualification:? {% referenceTo %}
Qualification -> (("OF" | "IN") name):+

dataName -> name | register {% nameOf %}
register -> LinageCounter | DebugItem | ReportCounter | Tally | ReturnCode
LinageCounter -> %LINAGE_COUNTER
DebugItem -> %DEBUG_ITEM | %DEBUG_LINE | %DEBUG_NAME | %DEBUG_SUB_1 | %DEBUG_SUB_2 | %DEBUG_SUB_3 | %DEBUG_CONTENTS
Tally -> %TALLY
ReturnCode -> %RETURN_CODE

# "list(" is a parenthesis that follows a name, and "list-ALL" an ALL within it that repeats no literal.
# See words/tokens.ts.
@yields Reference
reference -> dataName Qualification:? subscripts:? ReferenceModification:?
  {% (name, qualifiers = [], subscripts = [], slice, at) => ({ kind: "reference", name, qualifiers, subscripts, slice, at }) %}

subscripts -> "list(" Subscripting MoreSubscripts:? ")" {% (first, more) => joined(first, more) %}
Subscripting -> subscript
MoreSubscripts -> subscript:+
@yields Subscript
subscript -> value | RelativeSubscript | AllSubscript {% (at) => ({ kind: "all", at }) %}
RelativeSubscript -> calculation
AllSubscript -> "list-ALL"

@yields Slice
ReferenceModification -> ("list(" | "(") expression ":" expression:? ")" {% (start, length) => ({ start, length }) %}

@yields Value
IntrinsicFunction -> "FUNCTION" name arguments:? ReferenceModification:?
  {% (name, given = [], slice, at) => ({ kind: "function", name, arguments: given, slice, at }) %}
arguments -> "list(" expression:+ ")" | EmptyArguments {% () => [] %}
EmptyArguments -> "list(" ")"

@yields Value
LengthOf -> %LENGTH "OF" reference {% (word, item, at) => ({ kind: "function", name: nameOf(word), arguments: [item], at }) %}

@yields Value
identifier -> reference | IntrinsicFunction | LengthOf
value -> identifier | literal

# Where ALL has a meaning of its own.
simpleValue -> identifier | number | simpleText

literal -> number | text
text -> simpleText | AllLiteral
simpleText -> quoted | figurative

@yields NumberLiteral
number -> (%integer | %number) {% ({ text, at }) => ({ kind: "number", text, at }) %}

@yields TextLiteral
quoted ->
    %string      {% ({ text, at }) => ({ kind: "string", text, at }) %}
  | %national    {% ({ text, at }) => ({ kind: "national", text, at }) %}
  | %hexadecimal {% ({ text, at }) => ({ kind: "hexadecimal", text, at }) %}

@yields Literal
AllLiteral ->
    "ALL" (quoted | plainName) {% (of, at) => ({ kind: "repeated", of, at }) %}
  | "ALL" figurative

figurative -> Zero | Zeros | Zeroes | Space | Spaces | OtherFigurative | PluralFigurative
Zero -> %ZERO {% figurative("zero") %}
Zeros -> %ZEROS {% figurative("zero") %}
Zeroes -> %ZEROES {% figurative("zero") %}
Space -> %SPACE {% figurative("space") %}
Spaces -> %SPACES {% figurative("space") %}
OtherFigurative ->
    %HIGH_VALUE {% figurative("high-value") %}
  | %LOW_VALUE  {% figurative("low-value") %}
  | %QUOTE      {% figurative("quote") %}
PluralFigurative ->
    %HIGH_VALUES {% figurative("high-value") %}
  | %LOW_VALUES  {% figurative("low-value") %}
  | %QUOTES      {% figurative("quote") %}

@yields Expression
expression -> value | calculation
calculation -> sum | product | power | signed | grouped

# From the loosest binding to the tightest. All go from left to right, ** too.
@yields Expression
sum ->
    expression "+" term {% binary("+") %}
  | expression "-" term {% binary("-") %}
term -> factor | product
@yields Expression
product ->
    term "*" factor {% binary("*") %}
  | term "/" factor {% binary("/") %}
factor -> base | power
@yields Expression
power -> factor "**" base {% binary("**") %}
base -> value | signed | grouped
@yields Expression
signed ->
    "unary+" base {% (operand, at) => ({ kind: "unary", operator: "+", operand, at }) %}
  | "unary-" base {% (operand, at) => ({ kind: "unary", operator: "-", operand, at }) %}
grouped -> "(" expression ")"
