const specifier = "./formats/pdf.ts";

const first = await import(specifier);
const second = await import(specifier);

first.fonts.push("Courier");
console.log(second.fonts);
