const extensionOf = (format: string) =>
  import(`./formats/${format}.ts`)
    .then((module) => module.extension)
    .catch(() => "unavailable");

console.log(await Promise.all(["csv", "fax", "morse"].map(extensionOf)));
