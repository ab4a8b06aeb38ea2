// A bare name has no piece before the last, so this gives undefined.
// Fails: test a bare name
export function parentName(file: string): string {
  const pieces = file.split("/");
  return pieces[pieces.length - 2];
}
