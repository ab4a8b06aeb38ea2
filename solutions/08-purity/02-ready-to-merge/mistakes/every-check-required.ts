// This demands that every check is required, so an optional one spoils it.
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
