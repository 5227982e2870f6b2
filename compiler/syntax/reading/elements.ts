/** The language elements that lie in how the pieces of a program stand together, and so have no rule. */

export const STRUCTURAL_ELEMENTS = [
  "identification-omitted",
  "environment-omitted",
  "configuration-omitted",
  "configuration-header-omitted",
  "configuration-misordered",
  "source-computer-omitted",
  "object-computer-omitted",
  "memory-omitted",
  "data-division-omitted",
  "procedure-division-omitted",
  "nested-program",
  "name-reserved-in-85",
  "label-records-omitted",
  "value-of-omitted",
  "value-of-unlabelled",
  "data-records-omitted",
  "level-66",
  "level-77",
  "level-88",
  "paragraph-name-omitted",
  "empty-sentence",
  "empty-phrase",
  "sign-as-operator",
  "at-end-omitted",
  "call-overflow",
  "nested-if",
  "conditional-in-branch",
  "conditional-as-imperative",
] as const;

export type StructuralElement = (typeof STRUCTURAL_ELEMENTS)[number];
