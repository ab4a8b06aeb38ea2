import { ones } from "./data/list.ts";
import { sum } from "./data/sum.ts";

try {
  console.log(sum(ones(1000)));
  console.log(sum(ones(200_000)));
} catch (error) {
  if (error instanceof Error) console.log("threw a", error.name);
}
