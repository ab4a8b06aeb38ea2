async function countExports(specifier: string): Promise<number> {
  const module = await import(specifier);
  return Object.keys(module).length;
}

const formats = ["./formats/csv.ts", "./formats/json.ts"];
const counts = formats.map(countExports);

console.log(counts.map(String));
console.log(await Promise.all(counts));
