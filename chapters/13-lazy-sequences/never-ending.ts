import { countPulls } from "foldlings/kit";
import { count } from "./lazy/sources.ts";
import { filter, takeWhile } from "./lazy/steps.ts";

// #region both
for (const step of [takeWhile, filter]) {
  const numbers = countPulls(count());
  try {
    const small = [...step(numbers, (n) => n < 3)];
    console.log(small, `after ${numbers.pulls} pulls`);
  } catch (error) {
    console.log(`${error}`);
  }
}
// #endregion
