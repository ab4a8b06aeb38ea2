import * as fastCheck from "fast-check";
import * as kit from "../kit/index.ts";
import { vitest } from "./vitest.ts";

/** The packages that the harness carries with it, so a course need not install them. */
export const PROVIDED_MODULES: ReadonlyMap<string, object> = new Map<string, object>([
  ["vitest", vitest],
  ["fast-check", fastCheck],
  ["foldlings/kit", kit],
]);
