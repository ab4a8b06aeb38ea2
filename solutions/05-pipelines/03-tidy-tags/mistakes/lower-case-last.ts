// Repeats are looked for while the tags have their capitals, when `"Node"` and
// `"node"` are not yet equal.
// Fails: test drops a repeat that differs in capitals
export function tidyTags(text: string, limit: number): string[] {
  return text
    .split(",")
    .map((tag) => tag.trim())
    .filter((tag) => tag !== "")
    .filter((tag, index, tags) => tags.indexOf(tag) === index)
    .map((tag) => tag.toLowerCase())
    .slice(0, limit);
}
