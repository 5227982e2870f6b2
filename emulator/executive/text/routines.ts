/** The extracodes of COBOL-85's text handling. Each sorts out its operands once, when its order is decoded. */
import type { Processor } from "../../processor/processor.ts";
import type { Routines } from "../../processor/routine.ts";
import { collate, inClass, numeric } from "./conditions.ts";
import { convert } from "./convert.ts";
import { deEdit } from "./de-edit.ts";
import { replace, tally } from "./inspect.ts";
import { narrow, widen } from "./national.ts";
import { spell } from "./spell.ts";
import { string } from "./string.ts";
import { Unstring } from "./unstring.ts";

export function textRoutines(processor: Processor): Routines {
  return {
    STRING: (operands) => string(processor, operands),
    UNSTRING: (operands) => new Unstring(processor, operands),
    TALLY: (operands) => tally(processor, operands),
    REPLACE: (operands) => replace(processor, operands),
    CONVERT: (operands) => convert(processor, operands),
    NUMERIC: (operands) => numeric(processor, operands),
    CLASS: (operands) => inClass(processor, operands),
    COLLATE: (operands) => collate(processor, operands),
    "DE-EDIT": (operands) => deEdit(processor, operands),
    SPELL: (operands) => spell(processor, operands),
    WIDEN: (operands) => widen(processor, operands),
    NARROW: (operands) => narrow(processor, operands),
  };
}
