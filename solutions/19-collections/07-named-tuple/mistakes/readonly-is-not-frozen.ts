// The record is left unfrozen: `readonly` is a promise to the compiler, and
// stops nobody at run time.
// Fails: test freezes the record
type OneEach<Names extends string[]> = { [I in keyof Names]: unknown };

type Named<Names extends string[], Values> = {
  readonly [I in keyof Names & `${number}` as Names[I]]: Values[I &
    keyof Values];
};

export function namedTuple<Names extends string[]>(...names: Names) {
  if (new Set(names).size < names.length) {
    throw new Error(`A name is repeated in: ${names.join(", ")}`);
  }
  return <Values extends OneEach<Names>>(...values: Values) => {
    const entries = names.map((name, index) => [name, values[index]]);
    return Object.fromEntries(entries) as Named<Names, Values>;
  };
}
