export function moduleName(filename: string): string {
  // One comparison covers both names that stay whole: -1 is no dot at all, and
  // 0 is a hidden file. In Node, path.parse(filename).name does the same job.
  const dot = filename.lastIndexOf(".");
  return dot > 0 ? filename.slice(0, dot) : filename;
}
