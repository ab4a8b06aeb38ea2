// `name` is read as a piece of URL and not as a file name, so a `#` in it ends
// the path and a `%` begins a code.
// Fails: test a # in the name
export function siblingUrl(moduleUrl: string, name: string): string {
  return new URL(name, moduleUrl).href;
}
