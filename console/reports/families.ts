/** How the items of a map belong together, which it tells only by their order and their level numbers. */
import { enter } from "../../compiler/analysis/meaning.ts";
import type { ItemEntry } from "../../emulator/object/program.ts";

const rankOf = ({ level }: ItemEntry) => (level > 49 ? 1 : level);

export class Families {
  /** The groups that each item is in, innermost first. */
  readonly #owners = new Map<ItemEntry, readonly ItemEntry[]>();
  readonly #namesakes = new Map<string, ItemEntry[]>();
  readonly #members = new Map<ItemEntry, ItemEntry[]>();

  constructor(items: readonly ItemEntry[]) {
    let open: ItemEntry[] = [];
    for (const item of items) {
      const owners = open.filter((group) => rankOf(group) < rankOf(item));
      this.#owners.set(item, owners);
      for (const owner of owners) enter(this.#members, owner, item);
      enter(this.#namesakes, `${item.program} ${item.name}`, item);
      open = [item, ...owners];
    }
  }

  /** The names that can qualify an item, innermost first. */
  qualifiersOf(item: ItemEntry): string[] {
    return (this.#owners.get(item) ?? []).map(({ name }) => name).filter((name) => name !== "FILLER");
  }

  /** Everything in a group, at any depth. */
  membersOf(group: ItemEntry): readonly ItemEntry[] {
    return this.#members.get(group) ?? [];
  }

  /** "AMOUNT", or "AMOUNT OF OLD" if the program has another. */
  nameOf(item: ItemEntry): string {
    const namesakes = this.#namesakes.get(`${item.program} ${item.name}`) ?? [];
    if (namesakes.length < 2 || item.name === "FILLER") return item.name;
    const qualifiers = this.qualifiersOf(item);
    const telling = qualifiers.find((name) =>
      namesakes.every((other) => other === item || !this.qualifiersOf(other).includes(name)),
    );
    return [item.name, ...(telling ? [telling] : qualifiers)].join(" OF ");
  }
}
