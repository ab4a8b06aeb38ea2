// The dot that starts a hidden file's name is not an extension.
// Fails: test keeps a hidden file's name whole
export function moduleName(filename: string): string {
  return filename.replace(/\.[^.]*$/, "");
}
