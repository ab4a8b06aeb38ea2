import { trace } from "foldlings/kit";

// #region pipeline
const times = ["640", "85", "1200", "40", "910"];
const parse = trace.map("parse", (text: string) => Number(text));
const isSlow = trace.filter("slow", (ms: number) => ms >= 500);

console.log(times.map(parse).filter(isSlow).slice(0, 2));
// #endregion
