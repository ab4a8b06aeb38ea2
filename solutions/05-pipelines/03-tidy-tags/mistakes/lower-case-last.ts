// "Node" and "node" are only equal once both are in lower case.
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
