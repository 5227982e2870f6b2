import test from "tape";
import { compile, loadProfile, run, Trouble } from "../../console/api.ts";
import { acceptance } from "../support/decks.ts";

const profile = loadProfile("mini");
const windows = (name: string) => `\uFEFF${acceptance(name).replaceAll("\n", "\r\n")}`;
const { object } = compile([{ name: "payroll.cob", text: windows("payroll.cob") }], { profile });
if (!object) throw new Error("The payroll deck has errors.");

test("text is taken as readFileSync gives it from Windows", async (t) => {
  const { paper } = await run(object, { profile, cards: windows("payroll.cards") });
  t.equal(paper, acceptance("payroll.printed"));
});

test("a program is not run on another machine, or in too little core", async (t) => {
  for (const other of [loadProfile("spirit"), loadProfile("mini", { core: 1000 })]) {
    const refusal = await run(object, { profile: other }).catch((error: unknown) => error);
    t.match(refusal instanceof Trouble ? refusal.message : "", /^PAYROL was compiled for mini and needs/);
  }
  t.throws(() => compile([], { profile }), Trouble);
});

test("the watch can stop a run, and the operator is asked what the replies leave open", async (t) => {
  const program = (name: string) => compile([{ name, text: acceptance(name) }], { profile }).object ?? object;
  const watch = () => ({ kind: "enough", message: "That will do." });
  const stopped = await run(program("loans.cob"), { profile, watch });
  t.deepEqual([stopped.status, stopped.fault?.kind], [3, "enough"]);
  const topics: string[] = [];
  const operator = ({ topic }: { topic: string }) => (topics.push(topic) > 1 ? "ABANDON" : "GO");
  const abandoned = await run(program("update.cob"), { profile, operator, cards: "" });
  t.deepEqual([topics[0], topics.length, abandoned.status], ["stop", 2, 3]);
});
