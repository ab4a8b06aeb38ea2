import { createRequire } from "node:module";
import path from "node:path";
import { readBytes, readText, writeFile } from "../../system/files.ts";
import { hashOf } from "../../system/hash.ts";
import { relativePath } from "../../system/paths.ts";
import { buildStamp, toolPath } from "../../system/tool.ts";
import type { Compiler, TypeLibrary } from "../data.ts";
import { bundle } from "./bundle.ts";
import { dataAsset, type SiteFile } from "./files.ts";

// TypeScript 7 is a native program, so the page has TypeScript 6, which is JavaScript.

const KIT: string = toolPath("scripts", "kit");

/** The path that a file has in the page, which says nothing of this machine. */
function nameInPage(file: string): string | undefined {
  const inKit = relativePath(KIT, file);
  if (!inKit.startsWith("..") && !path.isAbsolute(inKit)) return `/kit/${inKit}`;
  return /.*(\/node_modules\/.*)$/.exec(file.replaceAll("\\", "/"))?.[1];
}

/** Every file that the compiler reads for the packages that tests may import. */
function typeLibrary(): TypeLibrary {
  const require = createRequire(toolPath("package.json"));
  const ts: typeof import("typescript-6") = require("typescript-6");
  const options = JSON.parse(
    readText(toolPath("scripts", "tsconfig.answers.json")),
  ).compilerOptions;
  const typeRoots = [path.join(require.resolve("@types/node/package.json"), "..", "..")];
  const parsed = { ...ts.convertCompilerOptionsFromJson(options, KIT).options, typeRoots };
  const entry = path.join(KIT, "everything.ts");
  const files: Record<string, string> = {};
  const host = ts.createCompilerHost(parsed);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (file) => {
    if (path.resolve(file) === entry)
      return ["vitest", "expect-type", "./index.ts"].map((name) => `import "${name}";`).join("");
    const [text, name] = [ts.sys.readFile(file), nameInPage(file)];
    if (text !== undefined && name !== undefined) files[name] = text;
    return text;
  };
  ts.createProgram([entry], parsed, host);
  return { options, files };
}

/** It takes seconds to make and depends only on the tool, so it is kept beside the tool's build. */
export async function compilerAsset(): Promise<SiteFile> {
  const file = toolPath("dist", "book-compiler");
  const mark = `${hashOf(buildStamp())} `;
  const kept = readBytes(file);
  if (kept?.subarray(0, mark.length).toString() === mark) {
    const end = kept.indexOf("\n");
    return [kept.subarray(mark.length, end).toString(), kept.subarray(end + 1)];
  }
  const worker = bundle("type-worker/main.ts", { external: ["node:*"] });
  const compiler: Compiler = { library: typeLibrary(), worker: await worker };
  const [name, script] = dataAsset("compiler", compiler);
  try {
    writeFile(file, `${mark}${name}\n${script}`);
  } catch {
    // The tool's folder may be read-only, which costs only time.
  }
  return [name, script];
}
