import { isHit, parseHit } from "./data/hit.ts";
import { log } from "./data/log.ts";

const report = log
  .split("\n")
  .filter(isHit)
  .map(parseHit)
  .filter((hit) => hit.ms >= 500)
  .map((hit) => `${hit.path} took ${hit.ms} ms`)
  .join("\n");

console.log(report);
