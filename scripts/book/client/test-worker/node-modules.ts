import { posix, win32 } from "path-unified";

interface Platform {
  readonly windows?: boolean;
}

function refusal(code: string, message: string): TypeError {
  return Object.assign(new TypeError(message), { code });
}

function windowsPath({ hostname, pathname }: URL): string {
  if (/%(2f|5c)/i.test(pathname))
    throw refusal(
      "ERR_INVALID_FILE_URL_PATH",
      "File URL path must not include encoded \\ or / characters",
    );
  const name = decodeURIComponent(pathname.replaceAll("/", "\\"));
  if (hostname !== "") return `\\\\${hostname}${name}`;
  if (/^\\[a-z]:/i.test(name)) return name.slice(1);
  throw refusal("ERR_INVALID_FILE_URL_PATH", "File URL path must be absolute");
}

function fileURLToPath(address: string | URL, { windows }: Platform = {}): string {
  if (typeof address !== "string" && !(address instanceof URL))
    throw refusal(
      "ERR_INVALID_ARG_TYPE",
      'The "path" argument must be of type string or an instance of URL.',
    );
  const url = new URL(address);
  if (url.protocol !== "file:")
    throw refusal("ERR_INVALID_URL_SCHEME", "The URL must be of scheme file");
  if (windows) return windowsPath(url);
  if (!["", "localhost"].includes(url.hostname))
    throw refusal(
      "ERR_INVALID_FILE_URL_HOST",
      'File URL host must be "localhost" or empty on linux',
    );
  if (/%2f/i.test(url.pathname))
    throw refusal(
      "ERR_INVALID_FILE_URL_PATH",
      "File URL path must not include encoded / characters",
    );
  return decodeURIComponent(url.pathname);
}

function pathToFileURL(file: string, { windows }: Platform = {}): URL {
  const resolved = windows ? win32.resolve(file).replaceAll("\\", "/") : posix.resolve(file);
  const isFolder = (windows ? /[\\/]$/ : /\/$/).test(file) && !resolved.endsWith("/");
  const encoded = resolved.replace(/[%\\?#[\]^|~\s]/g, (character) =>
    character === "~" ? "%7E" : encodeURIComponent(character),
  );
  const slashes = windows && !encoded.startsWith("//") ? "///" : windows ? "" : "//";
  return new URL(`file:${slashes}${encoded}${isFolder ? "/" : ""}`);
}

function asModule(exports: object): object {
  return { ...exports, default: exports };
}

/** Node's `path` and `url` as they are on Linux, by the names in `PORTED`. */
export const NODE_MODULES: ReadonlyMap<string, object> = new Map([
  ["path", asModule(posix)],
  ["path/posix", asModule(posix)],
  ["path/win32", asModule(win32)],
  ["url", asModule({ fileURLToPath, pathToFileURL, URL, URLSearchParams })],
]);
