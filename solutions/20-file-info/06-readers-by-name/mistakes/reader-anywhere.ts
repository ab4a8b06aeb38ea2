// A name is accepted with more text after `Reader`, as happens with `includes`,
// or a pattern that is not tied to the end.
// Fails: test wants a name that ends in Reader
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
    typeof value.parse === "function"
  );
}

export function findReaders(module: object): ReadonlyMap<string, Reader> {
  return new Map(
    Object.entries(module).flatMap(
      ([name, value]: [string, unknown]): [string, Reader][] => {
        const format = /^(.+)Reader/.exec(name)?.[1];
        return format && isReader(value)
          ? [[`.${format.toLowerCase()}`, value]]
          : [];
      },
    ),
  );
}
