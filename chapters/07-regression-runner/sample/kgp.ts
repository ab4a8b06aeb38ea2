export type Grammar = Readonly<Record<string, readonly string[]>>;

/** Replaces each `<rule>` with one of its choices, until none is left. */
export function generate(
  grammar: Grammar,
  start: string,
  random: () => number = Math.random,
): string {
  const choose = (_match: string, rule: string) => {
    const choices = Object.hasOwn(grammar, rule) ? grammar[rule] : undefined;
    const choice = choices?.[Math.floor(random() * choices.length)];
    if (choice === undefined) throw new RangeError(`No choices for <${rule}>`);
    return choice;
  };
  let text = start;
  while (/<\w+>/.test(text)) text = text.replace(/<(\w+)>/, choose);
  return text;
}
