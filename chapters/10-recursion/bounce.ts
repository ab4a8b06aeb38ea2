import { type List, ones } from "./data/list.ts";
import { type Bounce, trampoline } from "./data/trampoline.ts";

function sum(list: List<number>, total = 0): Bounce<number> {
  if (list === null) return { kind: "done", value: total };
  return { kind: "more", next: () => sum(list.rest, total + list.first) };
}

console.log(trampoline(sum(ones(200_000))));
