import { trace } from "foldlings/kit";

// #region turns
function* pages(): Generator<number> {
  trace.step("generator", "starts");
  yield 1;
  trace.step("generator", "resumes");
  yield 2;
  trace.step("generator", "ends");
}

const numbers = pages();
trace.step("caller", "has called");
for (const page of numbers) trace.step("caller", page);
// #endregion
