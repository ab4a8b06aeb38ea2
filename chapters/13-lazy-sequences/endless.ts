import { chain, count, cycle, repeat } from "./lazy/sources.ts";
import { map, take } from "./lazy/steps.ts";

// #region endless
const invoices = map(count(100, 10), (n) => `INV-${n}`);
console.log([...take(invoices, 3)]);

const servers = cycle(["east", "west"]);
console.log([...take(servers, 5)]);

const retryDelays = chain(repeat(0, 2), [1, 5], repeat(30));
console.log([...take(retryDelays, 6)]);
// #endregion
