/** Stepping back. Each device keeps all that changes in one flat object, so that a mark is a shallow copy. */
import type { Undo } from "./room.ts";

/** `parts` are the marks of whatever else must go back with `state`. */
export function markState(state: object, ...parts: readonly (Undo | undefined)[]): Undo {
  const saved = { ...state };
  return () => {
    for (const undo of parts) undo?.();
    Object.assign(state, saved);
  };
}
