// A blank part turns into page 0, because text that is empty or all spaces
// converts to the number 0 and not to `NaN`.
// Fails: test gives no pages for a blank part
export function expandPages(text: string): number[] {
  return text.split(",").flatMap((part) => {
    const ends = part.split("-").map(Number);
    const length = ends[ends.length - 1] - ends[0] + 1;
    return Array.from({ length }, (_, index) => ends[0] + index);
  });
}
