/** The names of an object's own methods, sorted. */
export function methodsOf(object: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([, property]) => typeof property.value === "function")
    .map(([name]) => name)
    .sort();
}
