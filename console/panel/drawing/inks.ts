/** The panel's colours, from the 256 of xterm, and what stands in for each on a terminal with none. */

export interface Look {
  readonly foreground: number;
  readonly background: number;
  readonly bold?: boolean;
  /** Nothing is told by colour alone, so these only help the eye. */
  readonly plain?: "bold" | "inverse" | "underline";
  /** Without colour it would hide what matters, so it is left blank. */
  readonly pale?: boolean;
}

const ROOM = 233;
const CABINET = 237;
const PAPER = 231;
const GREEN_BAR = 194;
const MANILA = 223;
const AMBER = 214;

const look = (foreground: number, background: number, plain?: Look["plain"]): Look =>
  plain ? { foreground, background, plain } : { foreground, background };

export const INKS = {
  text: look(252, ROOM),
  faint: look(244, ROOM),
  rule: look(239, ROOM),
  title: look(110, ROOM, "bold"),
  focus: look(16, 110, "inverse"),
  current: look(16, AMBER, "inverse"),
  cursor: look(231, 238, "underline"),
  changed: look(AMBER, ROOM, "bold"),
  breakpoint: look(203, ROOM, "bold"),
  error: look(231, 124, "bold"),
  warning: look(16, 186, "bold"),
  operator: look(210, ROOM, "bold"),
  news: look(229, ROOM, "bold"),

  nameplate: { ...look(231, 24, "inverse"), bold: true },
  fascia: look(153, 24, "inverse"),
  cabinet: look(250, CABINET),
  key: { ...look(AMBER, CABINET, "bold"), bold: true },
  lampOff: look(242, CABINET),
  lampGlow: look(172, CABINET),
  lampOn: look(220, CABINET, "bold"),
  run: look(16, 83, "inverse"),
  halt: look(16, 255, "inverse"),
  wait: look(16, 220, "inverse"),
  check: look(231, 160, "inverse"),

  paper: look(16, PAPER),
  greenBar: look(16, GREEN_BAR),
  sprocket: look(248, PAPER),
  card: look(16, MANILA, "inverse"),
  cardPrint: { ...look(180, MANILA, "inverse"), pale: true },
  cutCorner: look(ROOM, MANILA, "inverse"),
  reel: look(250, ROOM),
  hub: look(16, 250),
  oxide: look(130, ROOM),
} as const satisfies Record<string, Look>;

export type Ink = keyof typeof INKS;
