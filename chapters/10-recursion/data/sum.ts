import type { List } from "./list.ts";

export function sum(list: List<number>, total = 0): number {
  return list === null ? total : sum(list.rest, total + list.first);
}
