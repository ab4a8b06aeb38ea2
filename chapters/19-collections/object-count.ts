const searches = ["map", "404", "constructor", "map", "200"];

const counts: Record<string, number> = {};
for (const word of searches) counts[word] = (counts[word] ?? 0) + 1;

for (const [word, count] of Object.entries(counts)) {
  console.log(word, typeof count === "number" ? count : `a ${typeof count}`);
}
