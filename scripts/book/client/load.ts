import { type BundleName, type PageSettings, REGISTRY } from "../data.ts";
import { element } from "./dom.ts";

interface Bundles {
  readonly editor: typeof import("./editing/editor.ts");
  readonly runner: typeof import("./judging/runner.ts");
  readonly search: typeof import("./reading/search.ts");
  readonly download: typeof import("./saving/download.ts");
}

export const settings: PageSettings = JSON.parse(document.documentElement.dataset.settings ?? "{}");

const delivered: WeakMap<Element, unknown> = new WeakMap();
const requested: Map<string, Promise<unknown>> = new Map();
Reflect.set(globalThis, REGISTRY, delivered);

function inject(src: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = element("script", { src });
    const failed = (): void => {
      requested.delete(src);
      reject(
        new Error("Part of the book did not load. Check your connection, and reload the page."),
      );
    };
    // A script that was cut short loads, but delivers nothing.
    script.onload = () => (delivered.has(script) ? resolve(delivered.get(script)) : failed());
    script.onerror = failed;
    document.head.append(script);
  });
}

/** The value that a script delivers. It is loaded once, when it is first needed. */
export function load<T>(src: string): Promise<T> {
  const pending = requested.get(src) ?? inject(src);
  requested.set(src, pending);
  return pending as Promise<T>;
}

export function loadBundle<Name extends BundleName>(name: Name): Promise<Bundles[Name]> {
  return load(settings.bundles[name]);
}
