const formats = {
  csv: (cells: string[]) => cells.join(","),
  lines: (cells: string[]) => cells.join("\n"),
};

type Format = keyof typeof formats;

const isFormat = (name: string): name is Format => Object.hasOwn(formats, name);

for (const name of ["csv", "toString"]) {
  if (isFormat(name)) console.log(formats[name](["mug", "4"]));
  else console.log(`${name}? Try ${Object.keys(formats).join(" or ")}`);
}
