import { trace } from "foldlings/kit";
import { filter, map, take } from "./lazy/steps.ts";

// #region pipeline
const times = ["640", "85", "1200", "40", "910"];
const parse = trace.map("parse", (text: string) => Number(text));
const isSlow = trace.filter("slow", (ms: number) => ms >= 500);

const parsed = map(times, parse);
const slow = filter(parsed, isSlow);
console.log([...take(slow, 2)]);
// #endregion
