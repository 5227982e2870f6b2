/** The bottom of the screen: the latest message or a prompt, and the line of keys. */
import { folded } from "../../terminal/layout.ts";
import { counted } from "../../terminal/text.ts";
import type { Desk, Message } from "../controls/desk.ts";
import type { Prompt } from "../controls/prompt.ts";
import { CARD_WANTED } from "../session/feed.ts";
import { type Canvas, cellsOf } from "./canvas.ts";

const MOST_MESSAGE_LINES = 4;
const GAP = 2;

/** In order of importance: a narrow screen shows the first few. */
function keysFor({ session, prompt, menu, view, running }: Desk): string {
  if (prompt) return "Enter accept, Tab complete, Esc back to the keys, Ctrl-C quit";
  if (menu?.chosen) return `Arrows move, Enter choose, ${session ? "Esc go back" : "q quit"}`;
  if (menu) return "Arrows scroll, Esc go back";
  if (!session?.loaded) return "n next message, l reload, M machine, D deck, Arrows scroll";
  const driving = `Space ${running ? "stop" : "run"}, s step, u back`;
  if (view.zoomed) return `Esc room, Arrows scroll, ${driving}, Tab pane, P save printout, e examine`;
  const looking = "b break, f speed, e examine, d deposit, w watch, Tab pane, z zoom";
  return `${driving}, ${looking}, r reset, p paper, m mount, o order, l reload`;
}

function drawKeys(canvas: Canvas, desk: Desk): void {
  const always = desk.prompt || desk.menu ? [] : ["? help", "q quit"];
  let room = canvas.width - always.reduce((sum, hint) => sum + hint.length + GAP, 0);
  const fitting = keysFor(desk)
    .split(", ")
    .filter((hint) => {
      room -= hint.length + GAP;
      return room >= 0;
    });
  canvas.fillRow(0, "cabinet");
  let x = 1;
  for (const hint of [...fitting, ...always]) {
    const [key = ""] = hint.split(" ");
    canvas.write(x, 0, key, "key");
    x = canvas.write(x + key.length, 0, hint.slice(key.length), "cabinet") + GAP;
  }
}

function drawPrompt(canvas: Canvas, { query, before, after }: Prompt): void {
  const label = `${query.label}${query.usual === undefined ? "" : ` [${query.usual}]`}: `;
  const overflow = Math.max(cellsOf(label + before, canvas.unicode).length + 2 - canvas.width, 0);
  const [atCursor = " ", ...rest] = after;
  const x = canvas.write(canvas.write(1 - overflow, 0, label, "changed"), 0, before);
  canvas.write(canvas.write(x, 0, atCursor, "current"), 0, rest.join(""));
}

function messageOf({ message, prompt, session, menu }: Desk): Message | undefined {
  const plain = (text: string) => ({ text, trouble: false });
  const supervisor = session?.loaded?.supervisor;
  if (prompt?.choices.length) return plain(prompt.choices.slice(0, 40).join("  "));
  if (message || menu || !session) return message;
  if (supervisor) return prompt && supervisor.question !== CARD_WANTED ? undefined : plain(supervisor.news);
  const errors = session.deck.remarks.filter(({ severity }) => severity === "error").length;
  return {
    text: `The deck has ${counted(errors, "error")}. Edit it, then press l to reload.`,
    trouble: true,
  };
}

/** Draws at the bottom of the canvas, and gives the number of lines that it took. */
export function drawFooter(canvas: Canvas, desk: Desk): number {
  const message = messageOf(desk);
  const lines =
    message || !desk.prompt ? folded(message?.text ?? "", canvas.width - 2).slice(0, MOST_MESSAGE_LINES) : [];
  const height = lines.length + (desk.prompt ? 2 : 1);
  const footer = canvas.part(0, canvas.height - height);
  lines.forEach((line, y) => {
    if (message?.trouble) footer.fillRow(y, "error");
    footer.write(1, y, line, message?.trouble ? "error" : "news");
  });
  if (desk.prompt) drawPrompt(footer.part(0, height - 2), desk.prompt);
  drawKeys(footer.part(0, height - 1), desk);
  return height;
}
