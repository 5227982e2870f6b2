# The five arithmetic verbs. Mini-COBOL's formats come first in each.

arithmetic -> Add | Subtract | Multiply | Divide | Compute

resultants -> resultant MoreResultants:? {% (first, more) => joined(first, more) %}
MoreResultants -> resultant:+
resultant -> reference Rounded:? {% (item, rounded = false) => ({ item, rounded }) %}
Rounded -> "ROUNDED" {% () => true %}

operands -> value MoreOperands:? {% (first, more) => joined(first, more) %}
MoreOperands -> value:+
Corresponding -> "CORRESPONDING" | "CORR"

@yields Head
Add ->
    "ADD" operands "TO" resultants            {% (operands, results) => inPlace("add", operands, results) %}
  | "ADD" value operands "GIVING" resultants  {% (first, more, results) => giving("add", joined(first, more), undefined, results) %}
  | "ADD" value:+ AddToGiving resultants      {% (operands, other, results) => giving("add", operands, other, results) %}
  | "ADD" Corresponding reference "TO" resultant
      {% (group, result) => ({ ...inPlace("add", [group], [result]), corresponding: true }) %}
AddToGiving -> "TO" value "GIVING"

@yields Head
Subtract ->
    "SUBTRACT" operands "FROM" resultants                {% (operands, results) => inPlace("subtract", operands, results) %}
  | "SUBTRACT" operands "FROM" value "GIVING" resultants {% (operands, other, results) => giving("subtract", operands, other, results) %}
  | "SUBTRACT" Corresponding reference "FROM" resultant
      {% (group, result) => ({ ...inPlace("subtract", [group], [result]), corresponding: true }) %}

@yields Head
Multiply ->
    "MULTIPLY" value "BY" value "GIVING" resultants {% (operand, other, results) => giving("multiply", [operand], other, results) %}
  | "MULTIPLY" value MultiplyInPlace                {% (operand, results) => inPlace("multiply", [operand], results) %}
MultiplyInPlace -> "BY" resultants

@yields Head
Divide ->
    "DIVIDE" division "GIVING" resultants          {% ([divisor, dividend], results) => giving("divide", [divisor], dividend, results) %}
  | "DIVIDE" value DivideInPlace                   {% (divisor, results) => inPlace("divide", [divisor], results) %}
  | "DIVIDE" division "GIVING" resultant Remainder
      {% ([divisor, dividend], result, remainder) => ({ ...giving("divide", [divisor], dividend, [result]), remainder }) %}
division -> value "INTO" value | value DivideBy value {% (dividend, divisor) => [divisor, dividend] as const %}
DivideBy -> "BY"
DivideInPlace -> "INTO" resultants
Remainder -> "REMAINDER" reference

@yields Head
Compute -> "COMPUTE" resultants ("=" | ComputeEqual) expression {% (resultants, expression) => ({ kind: "compute", resultants, expression }) %}
ComputeEqual -> "EQUAL"
