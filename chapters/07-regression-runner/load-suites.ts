// Dive Into Python, examples 16.20 and 16.21.
import { toSuite } from "./runner/suite.ts";

const names = [
  "apihelpertest",
  "kgptest",
  "odbchelpertest",
  "pluraltest",
  "romantest",
  "soundextest",
];

// #region steps
const load = (name: string) => import(`./sample/${name}.ts`);
const modules = await Promise.all(names.map(load));
console.log("modules:", modules.map((module) => Object.keys(module)).join(" "));

const suites = modules.map((module, index) => toSuite(names[index], module));
for (const { title, tests } of suites) {
  console.log(`suite: ${title} has ${tests.length} entries`);
}
// #endregion
