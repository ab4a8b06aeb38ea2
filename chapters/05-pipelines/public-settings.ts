const settings: Record<string, string> = {
  PUBLIC_HOST: "example.com",
  DATABASE: "orders",
  PUBLIC_THEME: "dark",
};

const pairs = Object.entries(settings)
  .filter(([key]) => key.startsWith("PUBLIC_"))
  .map(([key, value]) => [key.slice("PUBLIC_".length).toLowerCase(), value]);

console.log(Object.fromEntries(pairs));
