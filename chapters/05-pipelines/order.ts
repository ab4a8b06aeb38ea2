const lines = ["ok", "error in a", "ok", "error in b"];

const isError = (line: string): boolean => line.includes("error");
const numbered = (line: string, index: number) => `${index + 1}: ${line}`;

console.log(lines.filter(isError).map(numbered));
console.log(lines.map(numbered).filter(isError));
