// Each range stops one page short: from 1 to 3 there are three pages, one more
// than the difference.
// Fails: test expands a range
export function expandPages(text: string): number[] {
  return text.split(",").flatMap((part) => {
    if (part.trim() === "") return [];
    const ends = part.split("-").map(Number);
    if (ends.length === 1) return ends;
    return Array.from({ length: ends[1] - ends[0] }, (_, i) => ends[0] + i);
  });
}
