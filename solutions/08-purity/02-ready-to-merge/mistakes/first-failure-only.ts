// Only one failed check is looked at, as with `find`, and it may be optional
// while a required one has failed too.
// Fails: test ignores optional checks
export type Check = Readonly<{ required: boolean; passed: boolean }>;
export type Review = "approve" | "comment" | "block";

export function readyToMerge(
  checks: readonly Check[],
  reviews: readonly Review[],
): boolean {
  const failure = checks.find((check) => !check.passed);
  if (failure?.required) return false;
  return reviews.includes("approve") && !reviews.includes("block");
}
