// A reader with inherited members is turned away, as it is by `Object.hasOwn`:
// a class keeps its methods and getters on the prototype.
// Fails: test accepts inherited members
export type Fields = Record<string, string | number>;

export type Reader = {
  tailSize: number;
  parse(tail: Uint8Array): Fields | undefined;
};

function isReader(value: unknown): value is Reader {
  return (
    typeof value === "object" &&
    value !== null &&
    "tailSize" in value &&
    typeof value.tailSize === "number" &&
    "parse" in value &&
    Object.hasOwn(value, "parse") &&
    typeof value.parse === "function"
  );
}

export function findReaders(module: object): ReadonlyMap<string, Reader> {
  return new Map(
    Object.entries(module).flatMap(
      ([name, value]: [string, unknown]): [string, Reader][] => {
        const format = /^(.+)Reader$/.exec(name)?.[1];
        return format && isReader(value)
          ? [[`.${format.toLowerCase()}`, value]]
          : [];
      },
    ),
  );
}
