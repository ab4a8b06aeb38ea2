const load = (format: string) => import(`./formats/${format}.ts`);
const formats = ["csv", "fax", "json"];

try {
  await Promise.all(formats.map(load));
} catch (error) {
  console.log(`all: ${error}`);
}

const outcomes = await Promise.allSettled(formats.map(load));
for (const outcome of outcomes) {
  if (outcome.status === "fulfilled") console.log(outcome.value.extension);
  else console.log(`skipped: ${outcome.reason}`);
}
