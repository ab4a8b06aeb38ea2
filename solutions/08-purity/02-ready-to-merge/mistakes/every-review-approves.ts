// A change that nobody has approved gets in: having no objection is not an
// approval, and `every` is true of an empty list.
// Fails: test needs an approval
export type Check = Readonly<{ required: boolean; passed: boolean }>;
export type Review = "approve" | "comment" | "block";

export function readyToMerge(
  checks: readonly Check[],
  reviews: readonly Review[],
): boolean {
  return (
    checks.every((check) => !check.required || check.passed) &&
    reviews
      .filter((review) => review !== "comment")
      .every((review) => review === "approve")
  );
}
