const steps = ["install", "build", "test"];
const times = [40, 95, 12];

const timed = steps.map((step, i): [string, number] => [step, times[i]]);
const slowestFirst = timed.toSorted(([, a], [, b]) => b - a);

for (const [index, [step, seconds]] of slowestFirst.entries()) {
  console.log(`${index + 1}. ${step} took ${seconds} s`);
}
console.log(timed);
