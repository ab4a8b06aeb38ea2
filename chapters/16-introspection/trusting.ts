const formats: Record<string, (cells: string[]) => string> = {
  csv: (cells) => cells.join(","),
  lines: (cells) => cells.join("\n"),
};

for (const name of ["csv", "pdf", "toString"]) {
  const format = formats[name];
  console.log(format ? format(["mug", "4"]) : `no format called ${name}`);
}
