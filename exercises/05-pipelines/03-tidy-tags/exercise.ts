/**
 * Give the first `limit` different tags, trimmed and in lower case, with no
 * blanks. The steps are right and their order is wrong. Use no loop.
 *
 * @example tidyTags("Node, , node ,CSS,git", 2) // ["node", "css"]
 */
export function tidyTags(text: string, limit: number): string[] {
  return text
    .split(",")
    .slice(0, limit)
    .filter((tag, index, tags) => tags.indexOf(tag) === index)
    .map((tag) => tag.toLowerCase())
    .filter((tag) => tag !== "")
    .map((tag) => tag.trim());
}
