import { trace } from "foldlings/kit";

// #region stages
const labels = ["640", "85", "1200"]
  .map(trace.map("parse", (text: string) => Number(text)))
  .filter(trace.filter("slow", (ms: number) => ms >= 500))
  .map(trace.map("label", (ms: number) => `${ms} ms`));

console.log(labels);
// #endregion
