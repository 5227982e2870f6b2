/** Collects orders and labels, gives them addresses, and lays overlays over one another. */

import type { Overlay, StatementEntry } from "../../../emulator/object/program.ts";
import { encodeOrder, OrderWriter } from "../../../emulator/order-code/encoding.ts";
import { ALWAYS, type Order } from "../../../emulator/order-code/orders.ts";
import { LARGEST_CORE } from "../../../emulator/profile/limits.ts";

export class Label {
  address = 0;
  overlay = 0;
}

/** What the map says of the orders that follow. */
export type Note = Omit<StatementEntry, "address" | "overlay">;

type Piece =
  /** Where it lies among the characters that have been written. */
  | { readonly kind: "order"; readonly start: number; readonly end: number }
  | { readonly kind: "branch"; readonly condition: number; target: Label }
  | { readonly kind: "link"; target: Label; readonly exit: Label }
  | { readonly kind: "label"; readonly label: Label }
  | { readonly kind: "note"; readonly note: Note };

interface Assembly {
  readonly resident: Uint8Array;
  readonly overlays: readonly Overlay[];
  readonly statements: readonly StatementEntry[];
}

export const RESIDENT = 0;

/** A few words can stand for many orders, so the size of the source does not bound these. */
export const MOST_CODE = { orders: 500_000, characters: LARGEST_CORE };

export class TooMuchCode {}

export class Assembler {
  readonly #writer: OrderWriter;
  readonly #lengths: { readonly branch: number; readonly link: number };
  /** The resident orders, then those of each overlay. */
  readonly #streams: Piece[][] = [[]];
  readonly #written = { orders: 0, characters: 0 };
  #overlay = RESIDENT;
  #note: Note | undefined;

  constructor(addressWidth: number) {
    this.#writer = new OrderWriter(addressWidth);
    this.#lengths = {
      branch: encodeOrder({ op: "BRANCH", condition: ALWAYS, target: 0 }, addressWidth).length,
      link: encodeOrder({ op: "LINK", target: 0, exit: 0 }, addressWidth).length,
    };
  }

  emit(order: Order): void {
    this.#add(this.#write(order));
  }

  mark(label = new Label()): Label {
    label.overlay = this.#overlay;
    this.#add({ kind: "label", label });
    return label;
  }

  branch(target: Label, condition = ALWAYS): void {
    this.#add({ kind: "branch", condition, target });
  }

  link(target: Label, exit: Label): void {
    this.#whileResident(() => this.#add({ kind: "link", target, exit }));
  }

  /** Places the RETURN order that links to `exit` wait for. */
  exit(exit: Label): void {
    this.#whileResident(() => {
      this.mark(exit);
      this.emit({ op: "RETURN" });
    });
  }

  note(note: Note): void {
    this.#note = note;
    this.#add({ kind: "note", note });
  }

  /** Control runs on from here into orders that lie in another overlay, or in none. */
  continueIn(overlay: number): void {
    if (overlay === this.#overlay) return;
    const next = new Label();
    this.branch(next);
    this.#overlay = overlay;
    this.mark(next);
    if (this.#note) this.note({ ...this.#note, resumed: true });
  }

  /** Gives every label its address, and returns the first address past them all. `load` makes an overlay's extracode. */
  place(origin: number, load: (overlay: number) => Order): number {
    this.#routeIntoOverlays(load);
    const overlayArea = this.#place(RESIDENT, origin);
    return Math.max(
      ...this.#streams.map((_, overlay) =>
        overlay === RESIDENT ? overlayArea : this.#place(overlay, overlayArea),
      ),
    );
  }

  /** The characters of the orders, once they have been placed. */
  assemble(origin: number): Assembly {
    const statements: StatementEntry[] = [];
    const resident = this.#assemble(RESIDENT, origin, statements);
    const address = origin + resident.length;
    const overlays = this.#streams
      .slice(1)
      .map((_, n) => ({ address, image: this.#assemble(n + 1, address, statements) }));
    return { resident, overlays, statements };
  }

  #write(order: Order): Extract<Piece, { kind: "order" }> {
    const start = this.#writer.length;
    this.#writer.order(order);
    return { kind: "order", start, end: this.#writer.length };
  }

  #add(piece: Piece): void {
    const stream = this.#streams[this.#overlay] ?? [];
    this.#streams[this.#overlay] = stream;
    stream.push(piece);
    const written = this.#written;
    const length = this.#lengthOf(piece);
    written.orders += Math.sign(length);
    written.characters += length;
    if (written.orders > MOST_CODE.orders || written.characters > MOST_CODE.characters)
      throw new TooMuchCode();
  }

  /** A link holds addresses, and another overlay may lie at them by the time that it is followed. */
  #whileResident(add: () => void): void {
    const overlay = this.#overlay;
    this.continueIn(RESIDENT);
    add();
    this.continueIn(overlay);
  }

  /** Every way into an overlay goes through two resident orders that load it. */
  #routeIntoOverlays(load: (overlay: number) => Order): void {
    const doors = new Map<Label, Label>();
    this.#streams.forEach((stream, overlay) => {
      for (const piece of stream) {
        if (!("target" in piece) || piece.target.overlay === RESIDENT || piece.target.overlay === overlay)
          continue;
        const door = doors.get(piece.target) ?? new Label();
        doors.set(piece.target, door);
        piece.target = door;
      }
    });
    this.#overlay = RESIDENT;
    for (const [target, door] of doors) {
      this.mark(door);
      this.emit(load(target.overlay));
      this.branch(target);
    }
  }

  #place(overlay: number, origin: number): number {
    let address = origin;
    for (const piece of this.#streams[overlay] ?? []) {
      if (piece.kind === "label") piece.label.address = address;
      address += this.#lengthOf(piece);
    }
    return address;
  }

  #lengthOf(piece: Piece): number {
    if (piece.kind === "order") return piece.end - piece.start;
    return piece.kind === "branch" || piece.kind === "link" ? this.#lengths[piece.kind] : 0;
  }

  #assemble(overlay: number, origin: number, statements: StatementEntry[]): Uint8Array {
    const stream = this.#streams[overlay] ?? [];
    const image = new Uint8Array(stream.reduce((sum, piece) => sum + this.#lengthOf(piece), 0));
    let offset = 0;
    let waiting: Note | undefined;
    for (const piece of stream) {
      if (piece.kind === "note") waiting = piece.note;
      if (piece.kind === "note" || piece.kind === "label") continue;
      // A statement that has no orders gets no entry.
      if (waiting) {
        const { source, line, text, resumed, items } = waiting;
        statements.push({ address: origin + offset, overlay, source, line, text, resumed, items });
      }
      waiting = undefined;
      const { start, end } = piece.kind === "order" ? piece : this.#write(orderOf(piece));
      for (let at = start; at < end; at++) image[offset++] = this.#writer.characters[at] ?? 0;
    }
    return image;
  }
}

function orderOf(piece: Extract<Piece, { target: Label }>): Order {
  const target = piece.target.address;
  return piece.kind === "link"
    ? { op: "LINK", target, exit: piece.exit.address }
    : { op: "BRANCH", condition: piece.condition, target };
}
