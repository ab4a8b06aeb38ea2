// A hidden file's name vanishes altogether, because the dot at its very start
// is taken for the beginning of an extension.
// Fails: test keeps a hidden file's name whole
export function moduleName(filename: string): string {
  return filename.replace(/\.[^.]*$/, "");
}
