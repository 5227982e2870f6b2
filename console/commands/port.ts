/** `minicobol port`: writes a deck with the alterations that another machine needs. */
import type { Remark } from "../../compiler/port/deck.ts";
import { machinesNamedIn } from "../../compiler/port/home.ts";
import { type Porting, portToGnucobol, portToMachine } from "../../compiler/port/port.ts";
import type { SourceFile } from "../../compiler/source/word.ts";
import { isFullCobol } from "../../compiler/standards/language.ts";
import { compile } from "../api.ts";
import { compileOptions, filesRead, type SourceOptions } from "../compiling.ts";
import { readSources } from "../decks.ts";
import { fileIdentity, refuseOverwrites } from "../media/file-identity.ts";
import { writeTextFile } from "../media/output.ts";
import { readBytes } from "../media/text-file.ts";
import { loadProfile } from "../profiles.ts";
import { logDiagnostics } from "../reports/diagnostics.ts";
import { shippedProfiles } from "../running/memory-room.ts";
import { log } from "../terminal/log.ts";
import { counted } from "../terminal/text.ts";
import { EXIT } from "../trouble.ts";

interface PortOptions extends SourceOptions {
  readonly to: string;
  readonly from?: string;
  readonly output?: string;
}

export function portDeck(source: SourceFile, options: PortOptions): Porting {
  const forGnucobol = options.to.toLowerCase() === "gnucobol";
  const to = loadProfile(forGnucobol ? "spirit" : options.to, { core: options.core });
  const fallback = loadProfile(options.from ?? (options.language === "cobol85" ? "spirit" : "mini"));
  const settings = compileOptions([source], options, fallback);
  const named = options.from ? [] : machinesNamedIn(source, settings, [...shippedProfiles(), to]);
  // Machines may share a name. The deck is then taken for the new one's, unless it has count words to lose.
  const [first = fallback] = named;
  const isOwn = named.includes(to) && (to.quirks.countWord || !first.quirks.countWord);
  const home = compileOptions([source], options, isOwn ? to : first);
  const porting = forGnucobol
    ? portToGnucobol(source, home, to, options.output ?? source.name)
    : portToMachine(source, home, to);
  const isSettled = "remarks" in porting && porting.remarks.every(({ kind }) => kind !== "undecided");
  if (isSettled || options.language || !isFullCobol(compile([source], home))) return porting;
  return portDeck(source, { ...options, language: "cobol85" });
}

/** A pipe cannot be read again to see. */
const endsLinesAsDos = (path: string) =>
  path !== "-" && fileIdentity(path) !== undefined && Buffer.from(readBytes(path)).includes("\r\n");

const HEADINGS = { changed: "changed", caution: "warning", undecided: "error" };

const inWords = ({ file, line, kind, message, rule }: Remark) =>
  `${file}:${line}: ${HEADINGS[kind]}: ${message} [${rule}]`;

export async function port(path: string, options: PortOptions): Promise<number> {
  const [source = { name: path, text: "" }] = readSources([path]);
  const porting = portDeck(source, options);
  if ("faulty" in porting) {
    logDiagnostics(porting.faulty);
    log(`${source.name} is not ported, since it has errors. Put them right first.`);
    return EXIT.deckErrors;
  }
  const read = [options.to, options.from].flatMap((machine) => filesRead([path], { machine }));
  refuseOverwrites(read, [["the ported deck", options.output]]);
  writeTextFile(
    options.output ?? "-",
    endsLinesAsDos(path) ? porting.text.replaceAll("\n", "\r\n") : porting.text,
  );
  const count = (kind: Remark["kind"]) => porting.remarks.filter((remark) => remark.kind === kind).length;
  const left =
    count("undecided") > 0 ? `; ${counted(count("undecided"), "place")} left for you to decide` : "";
  log(
    [
      ...porting.remarks.map(inWords),
      `${counted(count("changed"), "change")} for ${options.to}${left}.`,
    ].join("\n"),
  );
  return left ? EXIT.deckErrors : EXIT.done;
}
