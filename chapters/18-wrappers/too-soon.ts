class Audited extends Map<string, number> {
  readonly #writes: string[] = [];

  override set(key: string, value: number): this {
    this.#writes.push(key);
    return super.set(key, value);
  }
}

console.log(new Audited().set("mug", 4).size);

try {
  new Audited([["mug", 4]]);
} catch (error) {
  if (error instanceof Error) console.log("threw a", error.name);
}
