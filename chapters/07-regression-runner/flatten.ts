import { allTests, toSuite } from "./runner/suite.ts";
import * as roman from "./sample/romantest.ts";

// #region flatten
const suite = toSuite("romantest", roman);
for (const test of allTests(suite)) console.log(test.title);
// #endregion
