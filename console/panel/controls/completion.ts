/** What Tab can complete at a prompt. */
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { unlessRefused } from "../../media/file-identity.ts";

export function names(known: readonly { readonly name: string }[]): (typed: string) => string[] {
  return (typed) =>
    [...new Set(known.map(({ name }) => name))].filter(
      (name) => name !== "FILLER" && name.startsWith(typed.toUpperCase()),
    );
}

export function paths(typed: string, from = "."): string[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const hidden = typed.startsWith(".", folder.length);
  return (unlessRefused(() => readdirSync(resolve(from, folder), { withFileTypes: true })) ?? [])
    .filter(({ name }) => hidden || !name.startsWith("."))
    .map((entry) => folder + entry.name + (entry.isDirectory() ? "/" : ""))
    .filter((path) => path.startsWith(typed));
}
