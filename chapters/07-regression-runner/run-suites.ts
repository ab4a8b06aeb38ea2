// Dive Into Python, example 16.22.
import { runTests } from "./runner/run.ts";
import { allTests, toSuite } from "./runner/suite.ts";
import * as plural from "./sample/pluraltest.ts";
import * as soundex from "./sample/soundextest.ts";

// #region run
const suites = [toSuite("pluraltest", plural), toSuite("soundextest", soundex)];
await runTests(suites.flatMap(allTests), true);
// #endregion
