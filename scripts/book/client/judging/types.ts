import pLimit from "p-limit";
import { DEFAULT_TIMEOUT_SECONDS } from "../../../limits.ts";
import type { Compiler } from "../../data.ts";
import type { Project, Question, Questions, Reply } from "../type-worker/protocol.ts";

export type Answered<Name extends keyof Questions> =
  ReturnType<Questions[Name]> | "timeout" | "unavailable";

export type Ask = <Name extends keyof Questions>(
  name: Name,
  project: Project,
  about: Question<Name>["about"],
) => Promise<Answered<Name>>;

/** The first question reads the whole library, which takes a slow phone a while. */
const FIRST_SECONDS: number = 60;
const LATER_SECONDS: number = 2 * DEFAULT_TIMEOUT_SECONDS;

function exchange(worker: Worker, message: unknown, seconds: number): Promise<Reply> {
  let deadline: number | undefined;
  return new Promise<Reply>((resolve) => {
    deadline = window.setTimeout(() => resolve({ error: "No reply came." }), seconds * 1000);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve({ error: event.message });
    };
    worker.postMessage(message);
  }).finally(() => clearTimeout(deadline));
}

async function start({ worker: source, library }: Compiler): Promise<Worker> {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(url);
  const reply = await exchange(worker, library, FIRST_SECONDS);
  URL.revokeObjectURL(url);
  if ("value" in reply) return worker;
  worker.terminate();
  throw new Error(reply.error);
}

/** The compiler in a worker. It is loaded at the first question, and again after one that it failed. */
export function connectCompiler(load: () => Promise<Compiler>): Ask {
  const oneAtATime = pLimit(1);
  let worker: Worker | undefined;

  async function ask(question: Question): Promise<unknown> {
    const seconds = worker ? LATER_SECONDS : FIRST_SECONDS;
    worker ??= await load()
      .then(start)
      .catch(() => undefined);
    if (!worker) return "unavailable";
    const reply = await exchange(worker, question, seconds);
    if ("value" in reply) return reply.value;
    // A runaway type keeps it busy for ever, or overflows its stack.
    worker.terminate();
    worker = undefined;
    return "timeout";
  }

  return (name, project, about) => oneAtATime(ask, { name, project, about }) as never;
}
