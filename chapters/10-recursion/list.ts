import type { List } from "./data/list.ts";

function sum(list: List<number>): number {
  return list === null ? 0 : list.first + sum(list.rest);
}

const short = { first: 2, rest: { first: 3, rest: null } };
const long = { first: 10, rest: short };

console.log(sum(short), sum(long));
