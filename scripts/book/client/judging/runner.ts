// The entry point of the script that a page loads when code is first edited or run.

export { traceView } from "../tracing/view.ts";
export { assistantFor } from "./assistant.ts";
export { checkAnswer, traceInPage } from "./page-judge.ts";
export { runExample } from "./run-example.ts";
export { connectCompiler } from "./types.ts";
export { verdictView } from "./views.ts";
