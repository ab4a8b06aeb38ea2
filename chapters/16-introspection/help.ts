const database = {
  host: "example.com",
  count: (table: string) => `counting ${table}`,
  copy: (from: string, to: string) => `copying ${from} to ${to}`,
  get connection() {
    console.log("(opening a connection)");
    return "open";
  },
};

function describe({ get, value }: PropertyDescriptor): string {
  if (get) return "computed when read";
  return typeof value === "function" ? `takes ${value.length}` : typeof value;
}

const help = (object: object): string =>
  Object.entries(Object.getOwnPropertyDescriptors(object))
    .map(([name, descriptor]) => name.padEnd(12) + describe(descriptor))
    .join("\n");

const complete = (object: object, typed: string): string[] =>
  Object.keys(object)
    .filter((name) => name.startsWith(typed))
    .sort();

console.log(help(database));
console.log(complete(database, "co"));
Object.entries(database);
