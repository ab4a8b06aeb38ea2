import { plural } from "../sample/plural.ts";

const nouns = [
  { one: "mouse", many: "mice" },
  { one: "house", many: "houses" },
];

export const tests = nouns.map(({ one, many }) => ({
  title: `${one} becomes ${many}`,
  run: () => {
    if (plural(one) !== many) throw new Error(`got ${plural(one)}`);
  },
}));
