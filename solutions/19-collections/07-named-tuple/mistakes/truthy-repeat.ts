// A repeated empty name slips through, as when the result of `find` is used as
// a yes or no: it is the name itself, and `""` is falsy.
// Fails: test refuses a repeated name that is falsy
type OneEach<Names extends string[]> = { [I in keyof Names]: unknown };

type Named<Names extends string[], Values> = {
  readonly [I in keyof Names & `${number}` as Names[I]]: Values[I &
    keyof Values];
};

export function namedTuple<Names extends string[]>(...names: Names) {
  if (names.find((name, index) => names.indexOf(name) !== index)) {
    throw new Error(`A name is repeated in: ${names.join(", ")}`);
  }
  return <Values extends OneEach<Names>>(...values: Values) => {
    const entries = names.map((name, index) => [name, values[index]]);
    return Object.freeze(Object.fromEntries(entries)) as Named<Names, Values>;
  };
}
