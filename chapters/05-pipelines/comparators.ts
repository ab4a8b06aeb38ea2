type Asset = { name: string; kb: number };

const assets: readonly Asset[] = [
  { name: "logo.svg", kb: 9 },
  { name: "photo.jpg", kb: 120 },
  { name: "app.js", kb: 9 },
];

const bySize = (a: Asset, b: Asset): number => b.kb - a.kb;
const byName = (a: Asset, b: Asset): number => a.name.localeCompare(b.name);
const byBoth = (a: Asset, b: Asset): number => bySize(a, b) || byName(a, b);

console.log(assets.toSorted(bySize).map((asset) => asset.name));
console.log(assets.toSorted(byBoth).map((asset) => asset.name));
