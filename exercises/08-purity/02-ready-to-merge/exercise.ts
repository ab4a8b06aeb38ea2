export type Check = Readonly<{ required: boolean; passed: boolean }>;
export type Review = "approve" | "comment" | "block";

/**
 * True when every required check has passed, some review approves and none
 * blocks. Rewrite it with no loops, and without reassigning a variable.
 *
 * @example readyToMerge([], ["comment", "approve"]) // true
 */
export function readyToMerge(
  checks: readonly Check[],
  reviews: readonly Review[],
): boolean {
  let green = true;
  for (const check of checks) {
    if (check.required && !check.passed) green = false;
  }
  let approved = false;
  let blocked = false;
  for (const review of reviews) {
    if (review === "approve") approved = true;
    if (review === "block") blocked = true;
  }
  return green && approved && !blocked;
}
