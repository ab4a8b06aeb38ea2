const OPEN: string = "{[(<";
const CLOSE: string = "}])>";
/** Stands for a part that has been put in order, so that the level around it reads as flat. */
const HELD: RegExp = /\uE000(\d+)\uE000/g;
const UNION_OF_OBJECTS: RegExp = /\{\uE000\d+\uE000\}(?: \| \{\uE000\d+\uE000\})+/g;

/** Sorts each union of object types. Compilers write them in whatever order they first met them. */
export function withUnionsInOrder(type: string): string {
  const parts: string[] = [];
  const restored = (text: string): string => text.replace(HELD, (_, at) => parts[at] ?? "");
  const sorted = (level: string): string =>
    restored(
      level.replace(UNION_OF_OBJECTS, (union) =>
        union.split(" | ").map(restored).sort().join(" | "),
      ),
    );
  const levels = [""];
  for (const token of type.match(/"(?:\\.|[^"])*"|=>|./gs) ?? []) {
    const closes = CLOSE.includes(token) && levels.length > 1;
    const inner = closes ? `\uE000${parts.push(sorted(levels.pop() ?? "")) - 1}\uE000` : "";
    levels.push(`${levels.pop()}${inner}${token}`);
    if (OPEN.includes(token)) levels.push("");
  }
  return sorted(levels.join(""));
}
