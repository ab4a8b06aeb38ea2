/**
 * Run each exported function named validate + a capital on the field that it
 * names, and report the strings that come back as "field: message".
 * Rewrite it with no loops or reassignment, and stop it running `validated`.
 */
export function formProblems(
  module: Readonly<Record<string, unknown>>,
  form: Readonly<Record<string, string>>,
): string[] {
  const problems: string[] = [];
  for (const [name, member] of Object.entries(module)) {
    if (!name.startsWith("validate")) continue;
    if (typeof member !== "function") continue;
    let field = name.slice("validate".length);
    field = field.charAt(0).toLowerCase() + field.slice(1);
    let text = "";
    if (Object.hasOwn(form, field)) text = form[field];
    const result: unknown = member(text);
    if (typeof result === "string") problems.push(`${field}: ${result}`);
  }
  return problems;
}
