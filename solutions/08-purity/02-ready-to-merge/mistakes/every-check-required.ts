// Any optional check blocks the merge, even one that passed: "every required
// check passed" is not "every check is required and passed".
// Fails: test ignores optional checks
export type Check = Readonly<{ required: boolean; passed: boolean }>;
export type Review = "approve" | "comment" | "block";

export function readyToMerge(
  checks: readonly Check[],
  reviews: readonly Review[],
): boolean {
  return (
    checks.every((check) => check.required && check.passed) &&
    reviews.includes("approve") &&
    !reviews.includes("block")
  );
}
