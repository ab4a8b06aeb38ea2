// The limit is applied too early, so blanks and repeats use up places before
// they are dropped.
// Fails: test does not count blanks or repeats
export function tidyTags(text: string, limit: number): string[] {
  return text
    .split(",")
    .slice(0, limit)
    .map((tag) => tag.trim())
    .map((tag) => tag.toLowerCase())
    .filter((tag) => tag !== "")
    .filter((tag, index, tags) => tags.indexOf(tag) === index);
}
