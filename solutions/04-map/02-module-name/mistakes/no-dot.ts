// With no dot the position is -1, and slice(0, -1) cuts off the last letter.
// Fails: test keeps a name with no dot whole
export function moduleName(filename: string): string {
  return filename.slice(0, filename.lastIndexOf("."));
}
