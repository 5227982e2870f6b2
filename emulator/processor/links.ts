/** The link stack, which LINK pushes and RETURN follows back. */
import { Failure } from "../stop.ts";

export interface Link {
  /** The address of the LINK order. */
  readonly from: number;
  readonly target: number;
  readonly exit: number;
}

export const LINK_CAPACITY = 2048;
const DEEPEST_NESTING = 1500;

export function pushLink(links: Link[], link: Link): void {
  if (links.length >= LINK_CAPACITY) dropStaleLinks(links);
  links.push(link);
}

/** Takes the newest link to an exit, and drops any newer ones. */
export function followLink(links: Link[], exit: number): Link | undefined {
  let place = links.length - 1;
  while (place >= 0 && links[place]?.exit !== exit) place--;
  if (place < 0) return undefined;
  while (links.length > place + 1) links.pop();
  return links.pop();
}

/** A GO TO out of a PERFORM leaves its link behind. Only the newest from each LINK order can be wanted. */
function dropStaleLinks(links: Link[]): void {
  const newest = new Map(links.map(({ from }, place) => [from, place]));
  if (newest.size > DEEPEST_NESTING) {
    const message = `More than ${DEEPEST_NESTING} PERFORMs are active at once. Let each reach the end of its range.`;
    throw new Failure("machine-check", message);
  }
  links.splice(0, links.length, ...links.filter(({ from }, place) => newest.get(from) === place));
}
