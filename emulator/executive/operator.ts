/**
 * The dialogue with the operator. A question stops the machine at its order, which is obeyed again after the
 * reply: so whoever asks must have changed nothing that a second attempt would trip over.
 */
import type { ConsoleTypewriter } from "../peripherals/typewriter.ts";
import type { Undo } from "../room.ts";
import { Failure, OperatorWanted, type Question, type Topic } from "../stop.ts";
import type { TapeDrive } from "../tape/drive.ts";
import { ReelError, type ReelRack, reelRequest } from "../tape/reel.ts";
import { markState } from "../undo.ts";

const MOUNT = "MOUNT file[,ring]";

const REPLIES: Record<Topic, readonly string[]> = {
  stop: ["GO", "ABANDON"],
  accept: ["any text"],
  "no-reel": [MOUNT, "GO", "ABANDON"],
  "no-ring": [MOUNT, "GO", "ABANDON"],
  "end-of-reel": [MOUNT, "GO", "ABANDON"],
  "wrong-label": [MOUNT, "IGNORE", "GO", "ABANDON"],
  "block-count": ["IGNORE", "ABANDON"],
};

interface State {
  asked: Question | undefined;
  /** The drive that the question is about. */
  drive: TapeDrive | undefined;
  /** The reply to a question of the program's own, until the program takes it. */
  answer: string | undefined;
  abandoned: boolean;
}

const UNASKED: State = { asked: undefined, drive: undefined, answer: undefined, abandoned: false };

export class Operator {
  readonly #typewriter: ConsoleTypewriter;
  readonly #rack: ReelRack | undefined;
  readonly #state = { ...UNASKED };

  constructor(typewriter: ConsoleTypewriter, rack: ReelRack | undefined) {
    this.#typewriter = typewriter;
    this.#rack = rack;
  }

  /** The failure that a reply of ABANDON has called for. */
  get abandonment(): Failure | undefined {
    return this.#state.abandoned ? new Failure("abandoned", "The operator abandoned the job.") : undefined;
  }

  /** For STOP literal and ACCEPT. It gives the reply on the second attempt. */
  hear(topic: "stop" | "accept", text: string, remedy: string): string {
    const { answer } = this.#state;
    if (answer === undefined) this.#ask(topic, text, remedy);
    this.#state.answer = undefined;
    return answer;
  }

  /** Asks about a drive. The second attempt finds it put right, or asks again. */
  query(drive: TapeDrive, topic: Topic, text: string, remedy: string): never {
    this.#ask(topic, `${drive.name}: ${text}`, remedy, drive);
  }

  /** Gives a complaint if the reply will not do. The question then stands. */
  reply(text: string): string | undefined {
    const { asked } = this.#state;
    if (!asked) return "The machine is not waiting for a reply.";
    this.#typewriter.type("operator", text);
    const complaint = this.#obey(asked, text);
    if (complaint === undefined) this.#state.asked = undefined;
    return complaint;
  }

  /** The machine has gone on, as it does when a reel is mounted by hand. */
  withdrawQuestion(): void {
    this.#state.asked = undefined;
  }

  mark(): Undo {
    return markState(this.#state);
  }

  #ask(topic: Topic, text: string, remedy: string, drive?: TapeDrive): never {
    if (this.#state.asked?.text !== text)
      this.#typewriter.type(topic === "stop" ? "program" : "executive", text);
    const asked = { topic, text, replies: REPLIES[topic], remedy };
    Object.assign(this.#state, UNASKED, { asked, drive });
    throw new OperatorWanted(asked);
  }

  #obey({ topic, replies }: Question, text: string): string | undefined {
    const state = this.#state;
    const [word = ""] = text.trim().split(/\s/, 1);
    const [verb, rest] = [word.toUpperCase(), text.trim().slice(word.length).trim()];
    if (topic === "accept") state.answer = text;
    else if (verb === "MOUNT" && state.drive && replies.includes(MOUNT))
      return this.#mount(state.drive, rest);
    else if (rest !== "" || !replies.includes(verb)) {
      return `"${text.trim()}" does not answer this. Reply ${replies.slice(0, -1).join(", ")} or ${replies.at(-1)}.`;
    } else if (verb === "ABANDON") state.abandoned = true;
    else if (verb === "IGNORE") state.drive?.waive(topic);
    else if (topic === "stop") state.answer = verb;
    return undefined;
  }

  #mount(drive: TapeDrive, request: string): string | undefined {
    const { name, ring } = reelRequest(request);
    if (name === "") return `Say which reel: ${MOUNT}.`;
    if (!this.#rack) return "There is no rack of reels to mount from.";
    try {
      drive.mount(this.#rack.fetch(name, ring));
      return undefined;
    } catch (error) {
      if (error instanceof ReelError) return error.message;
      throw error;
    }
  }
}
