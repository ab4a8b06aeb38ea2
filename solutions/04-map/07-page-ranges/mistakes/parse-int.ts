// Every range gives no pages, as happens when `map` hands `parseInt` the index
// as a base and the second end becomes `NaN`.
// Fails: test expands a range
export function expandPages(text: string): number[] {
  return text.split(",").flatMap((part) => {
    if (part.trim() === "") return [];
    const ends = part.split("-").map(parseInt);
    const length = ends[ends.length - 1] - ends[0] + 1;
    return Array.from({ length }, (_, index) => ends[0] + index);
  });
}
