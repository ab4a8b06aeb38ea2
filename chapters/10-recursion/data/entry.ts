// #region type
export type Entry =
  | { kind: "file"; name: string; size: number }
  | { kind: "folder"; name: string; entries: readonly Entry[] };
// #endregion

// #region project
export const project: Entry = {
  kind: "folder",
  name: "shop",
  entries: [
    {
      kind: "folder",
      name: "src",
      entries: [
        { kind: "file", name: "app.ts", size: 40 },
        { kind: "file", name: "db.ts", size: 25 },
      ],
    },
    { kind: "file", name: "README", size: 5 },
  ],
};
// #endregion
