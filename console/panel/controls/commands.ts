/** The keys of the panel. The help page is made from this table. */
import { sameLine } from "../session/deck.ts";
import type { Goal } from "../session/job.ts";
import type { Session } from "../session/session.ts";
import type { Desk } from "./desk.ts";
import * as dialogues from "./dialogues.ts";
import type { Key } from "./key.ts";
import { Menu } from "./menu.ts";

interface Command {
  readonly keys: readonly Key[];
  /** As the help page names the keys, if that is not the first of them. */
  readonly name?: string;
  readonly description: string;
  obey(desk: Desk, session: Session, key: Key): void | Promise<void>;
}

/** A step is taken at once, so that keys pressed in quick succession are each obeyed. */
function go(desk: Desk, session: Session, goal: Goal): void {
  const { supervisor } = session.ready;
  desk.view.follow();
  if (supervisor.question) desk.offerReply();
  else if (supervisor.running) supervisor.halt();
  else supervisor.go(goal);
  if (goal !== "end") session.turn(0);
}

function nextRemark({ view }: Desk, session: Session): void {
  const { cards, remarks } = session.deck;
  const remarked = (place: number) => remarks.some((remark) => sameLine(remark, cards[place]));
  const here = view.anchor(session);
  const places = [...cards.keys()];
  view.cursor = places.slice(here + 1).find(remarked) ?? places.find(remarked);
}

function stepBack(desk: Desk, session: Session): void {
  desk.view.follow();
  session.ready.supervisor.back();
}

function reset(desk: Desk, session: Session): void {
  session.reset();
  desk.view.follow();
}

function changeSpeed(desk: Desk, session: Session): void {
  session.changeSpeed();
  const { speed } = session;
  const times = speed === 1 ? "" : `${speed} times `;
  desk.say(Number.isFinite(speed) ? `Speed: ${times}the period's own.` : "Speed: flat out.");
}

function help(desk: Desk): void {
  const keys = COMMANDS.map(({ keys, name = keys[0] ?? "", description }) => ({ name, description }));
  desk.menu = new Menu("Keys", [...keys, { name: "Arrows", description: "Scroll; so do PgUp, PgDn" }]);
}

export const COMMANDS: readonly Command[] = [
  {
    keys: [" ", "g"],
    name: "Space",
    description: "Start or stop",
    obey: (desk, session) => (session.loaded ? go(desk, session, "end") : nextRemark(desk, session)),
  },
  { keys: ["s"], description: "Obey one statement", obey: (desk, session) => go(desk, session, "statement") },
  { keys: ["o"], description: "Obey one order", obey: (desk, session) => go(desk, session, "order") },
  { keys: ["u", "backspace"], description: "Step back (undo)", obey: stepBack },
  { keys: ["f"], description: "Speed: x1, x10, flat out", obey: changeSpeed },
  { keys: ["r"], description: "Reset to the start", obey: reset },
  {
    keys: ["l"],
    description: "Reload and recompile",
    obey: (desk, session) => dialogues.reload(desk, session),
  },
  { keys: ["b"], description: "Set or clear a breakpoint", obey: dialogues.breakpoint },
  { keys: ["w"], description: "Watch an item for change", obey: dialogues.watch },
  { keys: ["e"], description: "Examine item or address", obey: dialogues.examine },
  { keys: ["d"], description: "Deposit a new value", obey: dialogues.deposit },
  { keys: ["n"], description: "Next compiler message", obey: nextRemark },
  {
    keys: ["enter"],
    name: "Enter",
    description: "Reply at the typewriter",
    obey: (desk) => desk.offerReply(),
  },
  {
    keys: [..."12345678"],
    name: "1-8",
    description: "Throw a sense switch",
    obey: (desk, session, key) => desk.say(session.toggleSwitch(Number(key))),
  },
  { keys: ["m"], description: "Mount a reel", obey: dialogues.mount },
  { keys: ["t"], description: "Take a reel off (unload)", obey: dialogues.unload },
  { keys: ["c"], description: "Load cards", obey: dialogues.loadCards },
  { keys: ["M"], description: "Change machine", obey: dialogues.changeMachine },
  { keys: ["D"], description: "Choose another deck", obey: dialogues.chooseDeck },
  { keys: ["P"], description: "Save the printout", obey: dialogues.savePrintout },
  { keys: ["p"], description: "Look at the printout", obey: ({ view }) => view.toggleZoom("printer") },
  { keys: ["v"], description: "Look at every value", obey: ({ view }) => view.toggleZoom("data") },
  { keys: ["x"], description: "Look at raw core", obey: ({ view }) => view.toggleZoom("core") },
  {
    keys: ["tab", "shift-tab"],
    name: "Tab",
    description: "Next pane",
    obey: ({ view }, _, key) => view.moveFocus(key === "tab" ? 1 : -1),
  },
  { keys: ["z"], description: "Zoom the pane", obey: ({ view }) => view.toggleZoom(view.focus) },
  {
    keys: ["escape"],
    name: "Esc",
    description: "Back to the whole room",
    obey: ({ view }) => view.showRoom(),
  },
  { keys: ["?", "h", "f1"], description: "This page", obey: help },
  { keys: ["q"], description: "Quit", obey: (desk) => desk.quit() },
];
