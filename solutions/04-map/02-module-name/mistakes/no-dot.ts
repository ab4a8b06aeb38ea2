// A name with no dot loses its last letter: a search that finds nothing gives
// -1, which `slice` counts from the end.
// Fails: test keeps a name with no dot whole
export function moduleName(filename: string): string {
  return filename.slice(0, filename.lastIndexOf("."));
}
