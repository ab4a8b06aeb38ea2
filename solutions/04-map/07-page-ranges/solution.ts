function expandPart(part: string): number[] {
  if (part.trim() === "") return [];
  const ends = part.split("-").map(Number);
  // A single page is both the first end and the last, so it needs no branch.
  const first = ends[0];
  const last = ends[ends.length - 1];
  // Array.from treats a negative length as 0, which settles backwards ranges.
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function expandPages(text: string): number[] {
  return text.split(",").flatMap(expandPart);
}
