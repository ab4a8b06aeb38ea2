const PREFIX: string = "foldlings:";

/** What the browser refused to keep. It lasts as long as the page. */
const unsaved: Map<string, string> = new Map();

export function recall(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Gives false where storage is blocked or full. */
export function remember(key: string, value: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, value);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, value);
    return false;
  }
}

export function hasKeysUnder(start: string): boolean {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(PREFIX + start));
  } catch {
    return false;
  }
}
