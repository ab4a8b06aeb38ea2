// A field that the form only inherits is read as if it were its own: even an
// empty form inherits a `constructor`.
// Fails: test passes an empty string
function fieldOf(validatorName: string): string {
  const rest = validatorName.slice("validate".length);
  return rest[0].toLowerCase() + rest.slice(1);
}

export function formProblems(
  module: Readonly<Record<string, unknown>>,
  form: Readonly<Record<string, string>>,
): string[] {
  return Object.entries(module)
    .filter(([name]) => /^validate[A-Z]/.test(name))
    .flatMap(([name, member]) => {
      if (typeof member !== "function") return [];
      const field = fieldOf(name);
      const text = form[field] ?? "";
      const result: unknown = member(text);
      return typeof result === "string" ? [`${field}: ${result}`] : [];
    });
}
