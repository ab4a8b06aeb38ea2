export { awkward } from "./awkward.ts";
export { type Counted, countCalls, countPulls, type Pulled } from "./counters.ts";
export { type Deferred, deferred, hold, outcomeOf, PENDING, settle, soon } from "./promises.ts";
export { show } from "./show.ts";
export { todo } from "./todo.ts";
export { trace } from "./trace.ts";
export { expectUnchanged } from "./unchanged.ts";
