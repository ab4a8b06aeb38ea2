// `name` is read as part of a URL, where `%`, `#` and `?` have meanings, so
// some file names are altered or cut short.
// Fails: test uses the name exactly
import { fileURLToPath } from "node:url";

export function templatePath(moduleUrl: string, name: string): string {
  return fileURLToPath(new URL(`templates/${name}`, moduleUrl));
}
