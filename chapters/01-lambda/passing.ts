type Label = (file: string) => string;

function printEach(files: readonly string[], label: Label): void {
  for (const file of files) {
    console.log(label(file));
  }
}

const files = ["romantest.ts", "kgptest.ts"];

printEach(files, (file) => `running ${file}`);
printEach(files, (file) => `${file} ... ok`);
