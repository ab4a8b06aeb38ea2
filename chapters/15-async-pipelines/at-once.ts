import { check } from "./web/check.ts";

// #region at-once
console.log(await Promise.all(["/big", "/old", "/faq"].map(check)));
// #endregion
