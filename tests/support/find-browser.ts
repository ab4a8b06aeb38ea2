import fs from "node:fs";
import path from "node:path";
import { type Browser, chromium } from "playwright-core";

interface Kind {
  /** The variable that may name the program. */
  readonly variable: string;
  readonly described: string;
  readonly onPath: readonly string[];
  readonly onMac: readonly (readonly [app: string, program: string])[];
  readonly onWindows: readonly (readonly string[])[];
}

const CHROMIUM: Kind = {
  variable: "CHROMIUM",
  described: "Chromium, Chrome or Edge",
  onPath: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
  onMac: ["Chromium", "Google Chrome", "Microsoft Edge"].map((name) => [name, name]),
  onWindows: [
    ["Google", "Chrome", "Application", "chrome.exe"],
    ["Microsoft", "Edge", "Application", "msedge.exe"],
  ],
};

const FIREFOX: Kind = {
  variable: "FIREFOX",
  described: "Firefox",
  onPath: ["firefox-esr", "firefox"],
  onMac: [["Firefox", "firefox"]],
  onWindows: [["Mozilla Firefox", "firefox.exe"]],
};

function usualPlaces(kind: Kind, env: NodeJS.ProcessEnv): readonly string[] {
  const names = kind.onPath.flatMap((name) => [name, `${name}.exe`]);
  return [
    ...(env.PATH ?? "")
      .split(path.delimiter)
      .flatMap((folder) => (folder ? names.map((name) => path.join(folder, name)) : [])),
    ...kind.onMac.map(([app, program]) => `/Applications/${app}.app/Contents/MacOS/${program}`),
    ...[env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((folder) =>
      folder ? kind.onWindows.map((parts) => path.join(folder, ...parts)) : [],
    ),
  ];
}

function find(kind: Kind, env: NodeJS.ProcessEnv): string {
  const named = env[kind.variable];
  const found = (named ? [named] : usualPlaces(kind, env)).find((file) =>
    fs.statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
  if (found) return found;
  throw new Error(
    named
      ? `${kind.variable} is set to ${named}, which is not a file. Correct it.`
      : `The browser tests need ${kind.described}. Install it, or set ${kind.variable} to its path.`,
  );
}

export function findChromium(env: NodeJS.ProcessEnv = process.env): string {
  return find(CHROMIUM, env);
}

export function findFirefox(env: NodeJS.ProcessEnv = process.env): string {
  return find(FIREFOX, env);
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
}
