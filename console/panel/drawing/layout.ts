/** Shares out the screen among the panes, in two columns. */
import type { Pane } from "../controls/view.ts";
import type { Canvas, Rectangle } from "./canvas.ts";
import { CARD_WIDTH, cardHeights } from "./reader.ts";
import type { Scene } from "./scene.ts";
import { DRIVE_HEIGHTS, drivesInUse } from "./tapes.ts";

const NARROWEST_SIDE = 27;
const ROOMY = { width: 120, height: 26 };

/** Lines, not counting the title. Spare ones go by `share`, after every pane has its `least`. */
interface Claim {
  readonly pane: Pane;
  readonly least: number;
  readonly share?: number;
}

/** Each rectangle includes its pane's title bar. */
export type Layout = Map<Pane, Rectangle>;

export function layOut({ width, height, unicode }: Canvas, scene: Scene): Layout {
  const { view } = scene;
  const roomy = width >= ROOMY.width && height >= ROOMY.height;
  const [left, right] = roomy ? roomyColumns(height, scene) : crampedColumns(height, unicode, scene);
  const side = roomy
    ? Math.min(width - CARD_WIDTH - 1, Math.floor(width * 0.38))
    : Math.max(NARROWEST_SIDE, Math.floor(width * 0.34));
  const layout = new Map([
    ...stack(left, 0, width - side - 1, height),
    ...stack(right, width - side, side, height),
  ]);
  return view.zoomed || !layout.has(view.focus)
    ? new Map([[view.focus, { x: 0, y: 0, width, height }]])
    : layout;
}

/** A device that the job has no use for gives up its room. */
function readerClaim({ job: { machine, feed } }: Scene, cardHeight: number): Claim {
  const reads = machine.program.files.some(({ assignment }) => assignment.device === "reader");
  return { pane: "reader", least: reads || feed.count > 0 || machine.reader.cardsRead > 0 ? cardHeight : 1 };
}

function tapesClaim({ job }: Scene, driveHeight: number, mostDrives: number): Claim {
  const drives = Math.min(drivesInUse(job.machine).length, mostDrives);
  return { pane: "tapes", least: Math.max(drives * driveHeight, 1) };
}

function roomyColumns(height: number, scene: Scene): [Claim[], Claim[]] {
  const { usual, full } = cardHeights(true);
  const reader = readerClaim(scene, height >= 50 ? full : usual);
  const tapes = tapesClaim(scene, DRIVE_HEIGHTS.usual, Math.floor(height / 9));
  return [
    [
      { pane: "source", least: 7, share: 5 },
      { pane: "orders", least: 2, share: 1 },
      reader,
      { pane: "printer", least: 5, share: 4 },
    ],
    [
      { pane: "data", least: 6, share: 5 },
      { pane: "core", least: 2, share: 1 },
      tapes,
      { pane: "typewriter", least: 5, share: 3 },
    ],
  ];
}

function crampedColumns(height: number, unicode: boolean, scene: Scene): [Claim[], Claim[]] {
  const { question, failure } = scene.supervisor;
  const { least, usual } = cardHeights(unicode);
  const reader = readerClaim(scene, height >= ROOMY.height ? usual : least);
  const tapes = tapesClaim(scene, DRIVE_HEIGHTS.least, Math.floor(height / 8));
  const orders: Claim[] = question || failure ? [] : [{ pane: "orders", least: 1, share: 1 }];
  const core: Claim[] = height >= ROOMY.height ? [{ pane: "core", least: 2, share: 1 }] : [];
  return [
    [
      { pane: "source", least: failure ? 8 : 3, share: 4 },
      ...orders,
      { pane: "printer", least: 2, share: 2 },
      { pane: "typewriter", least: question ? 6 : 2, share: height >= ROOMY.height ? 1 : 0 },
    ],
    [{ pane: "data", least: 2, share: 4 }, ...core, reader, tapes],
  ];
}

function stack(claims: readonly Claim[], x: number, width: number, height: number): [Pane, Rectangle][] {
  let spare = Math.max(
    claims.reduce((left, { least }) => left - least - 1, height),
    0,
  );
  let shares = claims.reduce((sum, { share = 0 }) => sum + share, 0);
  let y = 0;
  return claims.map(({ pane, least, share = 0 }) => {
    const extra = share === 0 ? 0 : Math.round((spare * share) / shares);
    const rectangle = { x, y, width, height: 1 + least + extra };
    spare -= extra;
    shares -= share;
    y += rectangle.height;
    return [pane, rectangle];
  });
}
