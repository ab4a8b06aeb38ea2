export type Check = Readonly<{ required: boolean; passed: boolean }>;
export type Review = "approve" | "comment" | "block";

export function readyToMerge(
  checks: readonly Check[],
  reviews: readonly Review[],
): boolean {
  // Empty lists need no special case: every says true of them and some says
  // false, which is how the flags started out.
  const required = checks.filter((check) => check.required);
  return (
    required.every((check) => check.passed) &&
    reviews.some((review) => review === "approve") &&
    !reviews.some((review) => review === "block")
  );
}
