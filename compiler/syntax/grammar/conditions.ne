# Conditions. A lone operand is kept apart from the rest, so that "(A)" has one parse.

@yields Condition
condition -> conjunct | disjunction
@yields Condition
disjunction -> condition Or conjunct {% (left, right, at) => ({ kind: "or", left, right, at }) %}
conjunct -> test | bare | conjunction
@yields Condition
conjunction -> conjunct And (test | bare) {% (left, right, at) => ({ kind: "and", left, right, at }) %}
Or -> "OR"
And -> "AND"

# Before a relational operator, NOT belongs to the operator.
@yields Condition
test ->
    simpleCondition
  | AbbreviatedRelation
  | NegatedCondition
@yields Condition
NegatedCondition -> "NOT" (simpleCondition | bare) {% (operand, at) => ({ kind: "not", operand, at }) %}

simpleCondition -> Relation | ClassCondition | SignCondition | ParenthesisedCondition | DistributedRelation
ParenthesisedCondition -> "(" (test | conjunction | disjunction) ")"

@yields Condition
bare -> BareCondition {% (operand, at) => ({ kind: "bare", operand, at }) %}
BareCondition -> operand

operand -> value | ArithmeticExpression
subject -> identifier | LiteralSubject | ArithmeticExpression
LiteralSubject -> literal
ArithmeticExpression -> calculation

@yields Condition
Relation -> subject comparison operand {% (subject, how, object, at) => ({ kind: "relation", subject, ...how, object, at }) %}
@yields Condition
AbbreviatedRelation -> comparison operand {% (how, object, at) => ({ kind: "relation", ...how, object, at }) %}
DistributedRelation -> subject comparison "(" (conjunction | disjunction) ")" {% distributed %}

@yields Comparison
comparison ->
    Is:? negation relationalOperator {% (negated, operator) => ({ negated, operator }) %}
  | "IS":? UnequalSymbol             {% () => ({ negated: true, operator: "=" }) %}
UnequalSymbol -> "<" ">"
negation -> null {% () => false %} | "NOT" {% () => true %}

@yields RelationalOperator
relationalOperator ->
    "GREATER" ("THAN" | ThanOmitted) {% () => ">" %}
  | "LESS" ("THAN" | ThanOmitted)    {% () => "<" %}
  | "EQUAL" ("TO" | ToOmitted)       {% () => "=" %}
  | RelationSymbol
  | OrEqual
@yields RelationalOperator
RelationSymbol -> ">" "THAN":? {% () => ">" %} | "<" "THAN":? {% () => "<" %} | "=" "TO":? {% () => "=" %}
@yields RelationalOperator
OrEqual ->
    (">=" | "GREATER" "THAN":? "OR" "EQUAL" "TO":?) {% () => ">=" %}
  | ("<=" | "LESS" "THAN":? "OR" "EQUAL" "TO":?)    {% () => "<=" %}
ThanOmitted -> null
ToOmitted -> null

@yields Condition
ClassCondition -> subject "IS":? negation (classTest | ClassNameTest)
  {% (subject, negated, test, at) => ({ kind: "class", subject, negated, test, at }) %}
@yields ClassTest
classTest -> "NUMERIC" {% () => "numeric" %} | "ALPHABETIC" {% () => "alphabetic" %} | CaseTest
@yields ClassTest
CaseTest -> "ALPHABETIC-LOWER" {% () => "alphabetic-lower" %} | "ALPHABETIC-UPPER" {% () => "alphabetic-upper" %}
ClassNameTest -> plainName

@yields Condition
SignCondition -> subject "IS":? negation sign {% (subject, negated, test, at) => ({ kind: "sign", subject, negated, test, at }) %}
sign ->
    "POSITIVE"                    {% () => "positive" as const %}
  | "NEGATIVE"                    {% () => "negative" as const %}
  | ("ZERO" | "ZEROS" | "ZEROES") {% () => "zero" as const %}
