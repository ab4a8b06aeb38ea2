import { hashOf } from "../../system/hash.ts";
import { REGISTRY } from "../data.ts";

/** A file of the site. Its name has forward slashes on every system. */
export type SiteFile = readonly [name: string, content: string | Uint8Array];
export type Site = ReadonlyMap<string, SiteFile[1]>;

/** Named after its content, so a page never meets a script from another build, cached or not. */
export function asset(stem: string, extension: string, content: string): SiteFile {
  const mark = Buffer.from(hashOf(content), "base64url").toString("hex").slice(0, 10);
  return [`assets/${stem}-${mark}.${extension}`, content];
}

/** A classic script that hands over a value: `fetch` and modules do not work from file://. */
export function deliver(expression: string): string {
  return `${REGISTRY}.set(document.currentScript,${expression});\n`;
}

export function dataAsset(stem: string, value: unknown): SiteFile {
  return asset(stem, "js", deliver(`JSON.parse(${JSON.stringify(JSON.stringify(value))})`));
}

export function urlOf(name: string): string {
  return name.split("/").map(encodeURIComponent).join("/");
}
