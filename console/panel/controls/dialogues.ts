/** The commands that have to ask for something first. */
import { existsSync } from "node:fs";
import type { Question } from "../../../emulator/stop.ts";
import { loadProfile, profileNames } from "../../profiles.ts";
import { EXAMPLES, exampleSetup } from "../session/examples.ts";
import { describePlace, findPlace } from "../session/places.ts";
import type { Session } from "../session/session.ts";
import { names, paths } from "./completion.ts";
import type { Desk } from "./desk.ts";
import { Menu } from "./menu.ts";
import type { Query } from "./prompt.ts";

/** Asks, and says whatever `answer` gives. An empty answer changes nothing. */
function ask(
  desk: Desk,
  query: Omit<Query, "answer">,
  answer: (text: string) => string | undefined,
): undefined {
  desk.ask({
    ...query,
    answer(text) {
      const outcome = text.trim() === "" ? undefined : answer(text.trim());
      if (outcome) desk.say(outcome);
    },
  });
}

export function replyQuery(
  { replies, topic }: Question,
  reelFolder: string | undefined,
  answer: (text: string) => void,
): Query {
  const complete = (typed: string) => {
    const [mount] = /^MOUNT +/i.exec(typed) ?? [];
    if (mount) return paths(typed.slice(mount.length), reelFolder).map((path) => mount + path);
    return names(replies.map((reply) => ({ name: reply.replace(/ .*/, " ") })))(typed);
  };
  const label = `Reply (${replies.join(", ")})`;
  return { label, usual: topic === "stop" ? "GO" : undefined, complete, answer };
}

function placeQuery(label: string, session: Session): Omit<Query, "answer"> {
  const { symbols, machine } = session.ready.job;
  const named = symbols.operandsOf(symbols.statementAt())[0];
  return {
    label,
    usual: session.traps.examined[0]?.typed ?? (named && symbols.nameOf(named)),
    complete: names(machine.program.map.items),
  };
}

export function breakpoint(desk: Desk, session: Session): void {
  const { job } = session.ready;
  const { file = "", line } = session.deck.cards[desk.view.anchor(session)] ?? {};
  const query = {
    label: "Breakpoint on line or paragraph",
    usual: line?.toString(),
    complete: names(job.machine.program.map.procedures),
  };
  ask(desk, query, (text) => session.traps.toggleBreakpoint(text, file, job));
}

export function watch(desk: Desk, session: Session): void {
  ask(desk, placeQuery("Stop when this item changes", session), (text) =>
    session.traps.toggleWatch(text, session.ready.job),
  );
}

export function examine(desk: Desk, session: Session): void {
  ask(desk, placeQuery("Examine item or address", session), (text) => {
    const { job } = session.ready;
    const place = session.traps.examine(text, job);
    for (const pane of ["data", "core"] as const) desk.view.viewport(pane).follow();
    return describePlace(place, job.symbols);
  });
}

/** It takes `NAME = value` at once, or the name and then the value. */
export function deposit(desk: Desk, session: Session): void {
  ask(desk, placeQuery("Deposit in item or address", session), (text) => {
    const [, name = text, value] = /^(.+?)\s*=\s*(.+)$/s.exec(text) ?? [];
    if (value !== undefined) return session.deposit(name, value);
    const { job } = session.ready;
    const place = findPlace(name, job);
    const label = `${job.symbols.nameOf(place)} holds ${job.symbols.valueOf(place).slice(0, 30)}. New value`;
    return ask(desk, { label }, (typed) => session.deposit(name, typed));
  });
}

export function mount(desk: Desk, session: Session): void {
  const { job, supervisor } = session.ready;
  const queried = job.machine.drives.find(({ name }) => supervisor.question?.text.startsWith(name));
  const usual = (queried ?? job.machine.drives.find(({ reel }) => !reel))?.name;
  ask(desk, { label: "Mount on drive", usual }, (unit) => {
    const { name } = session.drive(unit);
    const complete = (typed: string) => paths(typed, session.reelFolder);
    ask(desk, { label: `Reel for ${name} (file or file,ring)`, complete }, (request) =>
      session.mount(unit, request),
    );
  });
}

export function unload(desk: Desk, session: Session): void {
  const usual = session.ready.job.machine.drives.find(({ reel }) => reel)?.name;
  ask(desk, { label: "Unload drive", usual }, (unit) => session.unload(unit));
}

export function loadCards(desk: Desk, session: Session): void {
  ask(desk, { label: "Load cards from file", complete: paths }, (path) => session.loadCards(path));
}

export function savePrintout(desk: Desk, session: Session): void {
  const usual = `${session.ready.job.machine.program.name.toLowerCase().replace(/[^\w-]/g, "_")}.txt`;
  ask(desk, { label: "Save the printout as", usual, complete: paths }, (path) => {
    if (!existsSync(path)) return session.savePrintout(path);
    return ask(desk, { label: `${path} exists. Replace it? (y or n)`, usual: "n" }, (answer) =>
      /^y/i.test(answer) ? session.savePrintout(path) : "Not saved.",
    );
  });
}

export async function reload(desk: Desk, session: Session, machine?: string): Promise<void> {
  await session.reload(machine);
  desk.view.follow();
  if (session.loaded) desk.say(`Loaded afresh on the ${session.deck.profile.name}. Press Space to start.`);
}

export function changeMachine(desk: Desk, session: Session): void {
  const choices = profileNames().map((name) => {
    const profile = loadProfile(name);
    const description = `${profile.name}, ${profile.core} characters of ${profile.code.bits} bits`;
    return { name, description, choose: () => reload(desk, session, name) };
  });
  const ownFile = {
    name: "...",
    description: "A profile of your own",
    choose: () =>
      desk.ask({
        label: "Profile",
        complete: paths,
        answer: (path) => reload(desk, session, path.trim() || undefined),
      }),
  };
  desk.menu = new Menu(
    "Change machine",
    [...choices, ownFile],
    profileNames().indexOf(session.deck.profile.id),
  );
}

export function chooseDeck(desk: Desk): void {
  const examples = EXAMPLES.map((example) => ({
    ...example,
    async choose() {
      await desk.open(exampleSetup(example, desk.options));
      if (desk.session?.loaded) desk.say(`${example.description}. Space starts it.`);
    },
  }));
  const answer = async (path: string) => {
    if (path.trim() === "") return;
    await desk.open({ paths: [path.trim()], options: desk.options });
    desk.menu = undefined;
  };
  const ownFile = {
    name: "...",
    description: "A deck of your own",
    choose: () => desk.ask({ label: "Deck", complete: paths, answer }),
  };
  desk.menu = new Menu("Choose a deck", [...examples, ownFile]);
}
