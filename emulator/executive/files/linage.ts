/** LINAGE: logical pages, each a body between two margins, that follow one another with no page throw. */
import type { Advancing } from "../../order-code/extracodes.ts";
import type { Undo } from "../../room.ts";
import { Failure } from "../../stop.ts";
import { markState } from "../../undo.ts";
import type { AccessMethod, FileStatus } from "./access-method.ts";

interface PageLayout {
  readonly body: number;
  /** The line of the body at which the footing area starts, or 0 if there is none. */
  readonly footing: number;
  readonly top: number;
  readonly bottom: number;
}

const NO_PAGE: PageLayout = { body: 0, footing: 0, top: 0, bottom: 0 };

export class Linage {
  readonly #fileName: string;
  readonly #state = { page: NO_PAGE, nextPage: NO_PAGE, counter: 0, endOfPage: false };

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  /** LINAGE-COUNTER. */
  get counter(): number {
    return this.#state.counter;
  }

  /** Whether the last WRITE reached the footing area, or overflowed the page. */
  get endOfPage(): boolean {
    return this.#state.endOfPage;
  }

  layOut(nextPage: PageLayout): void {
    this.#state.nextPage = nextPage;
  }

  /** Moves a file that has just been opened to the first line of its first page. */
  begin(method: AccessMethod): void {
    method.print?.(0, "before", this.#startPage());
  }

  print(method: AccessMethod, length: number, advancing: Advancing, lines: number): FileStatus {
    const state = this.#state;
    const { body, footing, bottom } = state.page;
    const throws = advancing === "before-page" || advancing === "after-page";
    const overflows = !throws && state.counter + lines > body;
    const restOfPage = body - state.counter + bottom + 1;
    const moved = throws || overflows ? restOfPage + this.#startPage() : lines;
    if (!throws && !overflows) state.counter += lines;
    state.endOfPage = overflows || (!throws && footing > 0 && state.counter >= footing);
    const when = advancing === "before" || advancing === "before-page" ? "before" : "after";
    return method.print ? method.print(length, when, moved) : method.write(length);
  }

  mark(): Undo {
    return markState(this.#state);
  }

  /** Gives the new page's top margin. */
  #startPage(): number {
    const page = this.#state.nextPage;
    if (page.body < 1 || page.footing > page.body || Math.min(page.footing, page.top, page.bottom) < 0) {
      const fault = `The LINAGE of ${this.#fileName} is ${page.body} lines, with the FOOTING at ${page.footing}.`;
      throw new Failure(
        "file",
        `${fault} A page needs at least one line, and its footing must start within it.`,
      );
    }
    Object.assign(this.#state, { page, counter: 1 });
    return page.top;
  }
}
