/** The extracodes that carry text to and from a unit without a file: DISPLAY, PAUSE and ACCEPT. */
import { UNITS } from "../order-code/extracodes.ts";
import type { TextField } from "../order-code/operand.ts";
import { CARD_COLUMNS, spell } from "../peripherals/card-reader.ts";
import { trimmedLength } from "../peripherals/outfeed.ts";
import { choiceAt, operandAt, type Routines, textAt } from "../processor/routine.ts";
import { Failure } from "../stop.ts";
import { given } from "./files/routines.ts";
import type { Site } from "./site.ts";

type Unit = (typeof UNITS)[number];

export function consoleRoutines(site: Site): Routines {
  const { processor, operator, typewriter } = site;
  return {
    DISPLAY(operands) {
      const unit = choiceAt(processor, operands, 0, UNITS);
      const endsLine = processor.integer(operandAt(operands, 1)) !== 0;
      const fields = operands.slice(2).map((_, n) => textAt(operands, n + 2));
      const onPaper = unit === "standard" && processor.profile.console.display === "standard-output";
      return {
        run: () => (onPaper ? displayOnPaper(site, fields, endsLine) : display(site, unit, fields, endsLine)),
      };
    },
    PAUSE(operands) {
      const field = textAt(operands, 0);
      return {
        run() {
          const text = typewriter.styled("halted", processor.code.decode(processor.text(field)).trimEnd());
          operator.hear("stop", text, "--reply GO");
        },
      };
    },
    ACCEPT(operands) {
      const typed = choiceAt(processor, operands, 0, UNITS) === "console";
      const [field, columns] = [textAt(operands, 1), given(processor, operands[2])];
      return { run: () => (typed ? acceptReply(site, field) : acceptCards(site, field, columns)) };
    },
  };
}

/** Standard output keeps the text as it is, trailing blanks and all, as today's programs expect. */
function displayOnPaper({ processor, printer }: Site, fields: readonly TextField[], endsLine: boolean): void {
  for (const field of fields) {
    printer.carriage.display(
      processor.core.characters,
      processor.addressOf(field),
      processor.lengthOf(field),
    );
  }
  if (endsLine) printer.endDisplay();
}

function display(site: Site, unit: Unit, fields: readonly TextField[], endsLine: boolean): void {
  const { processor, printer, punch, typewriter } = site;
  const line = Uint8Array.from(fields.flatMap((field) => Array.from(processor.text(field))));
  const size = endsLine ? trimmedLength(line, 0, line.length, processor.code.space) : line.length;
  if (unit === "printer") {
    printer.carriage.display(line, 0, size);
    if (endsLine) printer.endDisplay();
  } else if (unit === "punch") {
    for (let at = 0; at === 0 || at < size; at += CARD_COLUMNS)
      punch.punch(line, at, Math.min(CARD_COLUMNS, size - at));
  } else {
    typewriter.display(processor.code.decode(line), endsLine);
  }
}

function acceptReply({ processor, operator }: Site, field: TextField): void {
  const { code, profile } = processor;
  const question = `ACCEPT: type a reply of up to ${processor.lengthOf(field)} characters.`;
  const reply = operator.hear("accept", question, '--reply "text"');
  const lacking = code.lacks(reply);
  if (lacking !== undefined) {
    operator.hear("accept", `The ${profile.name} has no ${spell(lacking)}. ${question}`, '--reply "text"');
  }
  processor.storeText(field, code.encode(reply));
}

/** A national item has fewer `columns` than characters, since each may take several on the card. */
function acceptCards(site: Site, field: TextField, columns = Infinity): void {
  const { processor, reader } = site;
  const { length } = processor.text(field);
  const address = processor.addressOf(field);
  for (let filled = 0, cards = 0; filled < length && cards * CARD_COLUMNS < columns; cards++) {
    const size = reader.read(address + filled, length - filled);
    if (size < 0) {
      if (filled === 0) acceptNothing(site, field);
      return;
    }
    filled += Math.max(CARD_COLUMNS, size);
  }
}

/** Programs often ACCEPT until they get blanks, so the first time gives those. A second would never end. */
function acceptNothing({ processor, reader, journal }: Site, field: TextField): void {
  const rule = "accept-past-end";
  const fault = `ACCEPT needs card ${reader.cardsRead + 1}, but the hopper is empty`;
  if (journal.notices.some((notice) => notice.rule === rule)) {
    throw new Failure("file", `${fault}. Give more cards, with --cards FILE or on standard input.`);
  }
  journal.warn({ rule, message: `${fault}, so the item was filled with spaces.` });
  processor.storeText(field, Uint8Array.of(processor.code.space));
}
