class HeaderMap extends Map<string, string> {
  override set(name: string, value: string): this {
    return super.set(name.toLowerCase(), value);
  }

  override get(name: string): string | undefined {
    return super.get(name.toLowerCase());
  }
}

const headers = new HeaderMap();
headers.set("Accept", "text/html");

console.log(headers.get("ACCEPT"));
console.log(headers.has("Accept"));
console.log(headers.delete("Accept"), headers.size);
