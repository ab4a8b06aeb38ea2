import { todo } from "foldlings/kit";

/**
 * Read lines of the form KEY=value, divided at the first "=", and trim both
 * halves. Ignore comments (a first character of "#", after any white space),
 * lines with no "=" and lines with no key. A later value replaces an earlier.
 * Use no loop and no reassignment.
 *
 * @example readEnv("# site\nPORT = 80\nQ=a=1") // { PORT: "80", Q: "a=1" }
 */
export function readEnv(text: string): Record<string, string> {
  return todo();
}
