function report(check: (file: string) => boolean): void {
  try {
    console.log("skip it?", check("kgptest.ts"));
  } catch (error) {
    if (error instanceof Error) console.log("threw a", error.name);
  }
}

const skipped = new Set(["kgptest.ts"]);

report(skipped.has);
report((file) => skipped.has(file));
