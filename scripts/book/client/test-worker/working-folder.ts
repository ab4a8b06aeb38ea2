/** The folder that the lessons' output calls the course's own. */
export function workingFolder(): string {
  return "/home/you/foldlings";
}
