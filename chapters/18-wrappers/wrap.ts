class HeaderMap {
  readonly #map = new Map<string, string>();

  constructor(entries: Iterable<[string, string]> = []) {
    for (const [name, value] of entries) this.set(name, value);
  }

  set(name: string, value: string): this {
    this.#map.set(name.toLowerCase(), value);
    return this;
  }

  get(name: string): string | undefined {
    return this.#map.get(name.toLowerCase());
  }

  has(name: string): boolean {
    return this.#map.has(name.toLowerCase());
  }
}

const headers = new HeaderMap([["Accept", "text/html"]]);
console.log(headers.get("ACCEPT"), headers.has("Accept"));
console.log("delete" in headers);
