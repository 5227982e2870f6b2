/** Segmentation. On a core too small for the whole program, each independent segment is an overlay. */
import type { Program } from "../../../analysis/model.ts";
import type { Section } from "../../../syntax/tree/program.ts";

const FIRST_INDEPENDENT = 50;

export const isIndependent = ({ segment = 0 }: Section): boolean => segment >= FIRST_INDEPENDENT;

/** Segments from the SEGMENT-LIMIT up may be overlaid too. They keep their state, which is not in their orders. */
export function isOverlayable(section: Section, { tree }: Program): boolean {
  return (
    !section.declarative && (section.segment ?? 0) >= (tree.environment.segmentLimit ?? FIRST_INDEPENDENT)
  );
}
