// A name such as `validated` passes for a validator, because starting with
// `validate` is taken to be enough.
// Fails: test runs only functions
function fieldOf(validatorName: string): string {
  const rest = validatorName.slice("validate".length);
  return rest[0].toLowerCase() + rest.slice(1);
}

export function formProblems(
  module: Readonly<Record<string, unknown>>,
  form: Readonly<Record<string, string>>,
): string[] {
  return Object.entries(module)
    .filter(([name]) => name.startsWith("validate"))
    .flatMap(([name, member]) => {
      if (typeof member !== "function") return [];
      const field = fieldOf(name);
      const text = Object.hasOwn(form, field) ? form[field] : "";
      const result: unknown = member(text);
      return typeof result === "string" ? [`${field}: ${result}`] : [];
    });
}
