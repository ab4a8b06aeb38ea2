// `%` and `#` are encoded, but they are not the only characters that mean
// something in a URL: a `?` ends the path too.
// Fails: test so is every other character
export function siblingUrl(moduleUrl: string, name: string): string {
  const encoded = name.replaceAll("%", "%25").replaceAll("#", "%23");
  return new URL(encoded, moduleUrl).href;
}
