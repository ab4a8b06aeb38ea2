import { trace } from "foldlings/kit";

// #region steps
const lengthOf = trace.map("lengthOf", (word: string) => word.length);

console.log(["kgp", "plural", "roman"].map(lengthOf));
// #endregion
