import os from "node:os";
import { benchBook } from "./book.ts";
import { benchCheck, benchScale, benchUnchanged } from "./check.ts";
import { withScratch } from "./courses.ts";
import { benchGrade } from "./grade.ts";
import { benchDiagnosis, benchTrace } from "./teaching.ts";
import { benchWatch } from "./watch.ts";

const SECTIONS: ReadonlyMap<string, (scratch: string) => Promise<void>> = new Map([
  ["check", benchCheck],
  ["unchanged", benchUnchanged],
  ["watch", benchWatch],
  ["diagnosis", benchDiagnosis],
  ["trace", benchTrace],
  ["book", benchBook],
  ["scale", benchScale],
  ["grade", benchGrade],
]);

const wanted: readonly string[] =
  process.argv.length > 2 ? process.argv.slice(2) : [...SECTIONS.keys()];
if (!wanted.every((name) => SECTIONS.has(name))) {
  console.error(`Name any of: ${[...SECTIONS.keys()].join(", ")}`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}. Median time and peak memory.`,
);
for (const [name, section] of SECTIONS) {
  if (!wanted.includes(name)) continue;
  console.log(`\n${name}`);
  await withScratch(section);
}
