type Menu = { label: string; entries: Menu[] };

function* labels(menu: Menu): Generator<string> {
  yield menu.label;
  for (const entry of menu.entries) yield* labels(entry);
}

const file: Menu = {
  label: "File",
  entries: [
    { label: "Export", entries: [{ label: "PDF", entries: [] }] },
    { label: "Quit", entries: [] },
  ],
};

console.log([...labels(file)]);
