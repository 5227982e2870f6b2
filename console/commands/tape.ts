/** `minicobol tape`, whose four commands each have a file. */
export { tapeCreate } from "./tape/create.ts";
export { tapeDump } from "./tape/dump.ts";
export { tapeExtract } from "./tape/extract.ts";
export { tapeList } from "./tape/list.ts";
