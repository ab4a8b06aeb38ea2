// Nothing ties the number of values to the number of names.
// Fails: type
type OneEach<Names extends string[]> = { [I in keyof Names]: unknown };

type Named<Names extends string[], Values> = {
  readonly [I in keyof Names & `${number}` as Names[I]]: Values[I &
    keyof Values];
};

export function namedTuple<Names extends string[]>(...names: Names) {
  if (new Set(names).size < names.length) {
    throw new Error(`A name is repeated in: ${names.join(", ")}`);
  }
  return <Values extends unknown[]>(...values: Values) => {
    const entries = names.map((name, index) => [name, values[index]]);
    return Object.freeze(Object.fromEntries(entries)) as Named<Names, Values>;
  };
}
