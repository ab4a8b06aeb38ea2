const sizeOf = async (page: string) => (page === "/big" ? 900 : 50);
const pages = ["/big", "/old", "/faq"];

let total = 0;
await Promise.all(
  pages.map(async (page) => {
    total += await sizeOf(page);
  }),
);
console.log("shared:", total);

const sizes = await Promise.all(pages.map(sizeOf));
const sum = sizes.reduce((a, b) => a + b, 0);
console.log("folded:", sum);
