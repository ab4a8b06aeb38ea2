export function tidyTags(text: string, limit: number): string[] {
  // The filters compare tags, so the maps must tidy them first. The slice comes
  // last so that it counts only the tags that survive.
  return text
    .split(",")
    .map((tag) => tag.trim())
    .map((tag) => tag.toLowerCase())
    .filter((tag) => tag !== "")
    .filter((tag, index, tags) => tags.indexOf(tag) === index)
    .slice(0, limit);
}
