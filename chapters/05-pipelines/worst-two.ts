import { isHit, parseHit } from "./data/hit.ts";
import { log } from "./data/log.ts";

const hits = log.split("\n").filter(isHit).map(parseHit);

const worst = hits
  .toSorted((a, b) => b.ms - a.ms)
  .slice(0, 2)
  .map((hit) => hit.path);

console.log(worst);
