export type Hit = { path: string; ms: number };

export function isHit(line: string): boolean {
  return line !== "" && !line.startsWith("#");
}

export function parseHit(line: string): Hit {
  const [, path, ms] = line.split(" ");
  return { path, ms: Number(ms) };
}
