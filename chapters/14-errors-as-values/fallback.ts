import * as zlib from "node:zlib";

// #region fallback
const isMissing = (error: unknown): boolean =>
  error instanceof Error &&
  "code" in error &&
  error.code === "ERR_MODULE_NOT_FOUND";

async function loadZlib(preferred: string): Promise<unknown> {
  try {
    return await import(preferred);
  } catch (error) {
    if (!isMissing(error)) throw error;
    return import("node:zlib");
  }
}

const chosen = await loadZlib("./vendor/not-installed.ts");
console.log("the built-in one:", chosen === zlib);

await loadZlib("./vendor/broken-zlib.ts").catch((error) =>
  console.log(`${error}`),
);
// #endregion
