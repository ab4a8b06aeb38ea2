function endsIn(suffix: string): (file: string) => boolean {
  return (file) => file.endsWith(suffix);
}

const isTest = endsIn("test.ts");
const isNote = endsIn(".md");

console.log(isTest("romantest.ts"), isTest("README.md"));
console.log(isNote("romantest.ts"), isNote("README.md"));
