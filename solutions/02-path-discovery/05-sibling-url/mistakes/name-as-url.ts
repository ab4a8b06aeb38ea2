// new URL reads the name as a URL, so the path stops at the first #.
// Fails: test a # in the name
export function siblingUrl(moduleUrl: string, name: string): string {
  return new URL(name, moduleUrl).href;
}
