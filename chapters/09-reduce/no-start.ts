const concat = (a: string, b: string): string => a + b;
const none: string[] = [];

console.log(["A", "BB", "C"].reduce(concat));
console.log(["A"].reduce(concat));
console.log(none.reduce(concat, "nothing"));

try {
  console.log(none.reduce(concat));
} catch (error) {
  if (error instanceof Error) console.log("threw a", error.name);
}
