export type Bounce<T> =
  { kind: "done"; value: T } | { kind: "more"; next: () => Bounce<T> };

export function trampoline<T>(start: Bounce<T>): T {
  let bounce = start;
  while (bounce.kind === "more") bounce = bounce.next();
  return bounce.value;
}
