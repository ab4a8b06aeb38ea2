// Cutting the path at each slash goes wrong at the edges: a bare name has no
// piece before it, and a doubled slash leaves an empty one.
// Fails: test a bare name
export function parentName(file: string): string {
  const pieces = file.split("/");
  return pieces[pieces.length - 2];
}
