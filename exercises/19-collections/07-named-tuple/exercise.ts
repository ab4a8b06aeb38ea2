/**
 * Replace every `any`, so that a record's type has a readonly field for each
 * name, typed like its value, and the number of values must match the names.
 * Freeze each record, and throw at once if a name is repeated.
 *
 * @example namedTuple("x", "y")(11, 22) // { x: 11, y: 22 }
 */
export function namedTuple(...names: string[]): (...values: any[]) => any {
  return (...values) =>
    Object.fromEntries(names.map((name, index) => [name, values[index]]));
}
