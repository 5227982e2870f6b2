# The Sort-Merge module.

sortMerge -> Sort | Merge | Release | Return

@yields Head
Sort -> "SORT" plainName sortKeys SortDuplicates:? CollatingSequence:? sortInput sortOutput
  {% (file, keys, alphabet, input, output) => ({ kind: "sort", file, keys, alphabet, ...input, ...output }) %}
@yields Head
Merge -> "MERGE" plainName sortKeys CollatingSequence:? "USING" plainName plainName:+ sortOutput
  {% (file, keys, alphabet, first, more, output) => ({ kind: "merge", file, keys, alphabet, using: joined(first, more), ...output }) %}

sortKeys -> sortKey:+ {% (keys) => keys.flat() %}
sortKey -> "ON":? direction "KEY":? "IS":? qualifiedName:+ {% (descending, items) => items.map((item) => ({ item, descending })) %}
SortDuplicates -> "WITH":? "DUPLICATES" "IN":? "ORDER":?
CollatingSequence -> "COLLATING":? "SEQUENCE" "IS":? plainName

sortInput ->
    "USING" plainName MoreUsing:?    {% (first, more) => ({ using: joined(first, more) }) %}
  | "INPUT" "PROCEDURE" "IS":? range {% (input) => ({ using: [], input }) %}
MoreUsing -> plainName:+
sortOutput ->
    "GIVING" plainName MoreGiving:?   {% (first, more) => ({ giving: joined(first, more) }) %}
  | "OUTPUT" "PROCEDURE" "IS":? range {% (output) => ({ giving: [], output }) %}
MoreGiving -> plainName:+

@yields Head
Release -> "RELEASE" qualifiedName WriteFrom:? {% (record, from) => ({ kind: "release", record, from }) %}
@yields Head
Return -> "RETURN" plainName "RECORD":? ReadInto:? {% (file, into) => ({ kind: "return", file, next: false, into }) %}
