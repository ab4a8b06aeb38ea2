// Inherited names such as `toString` pass for steps: reading a property, like
// `in`, searches the prototypes, and finds functions there too.
// Fails: test refuses names that every object inherits
export type Step = (text: string) => string;

export function buildCleaner(
  steps: Readonly<Record<string, Step>>,
  names: readonly string[],
): Step {
  const lookUp = (name: string): Step => {
    if (typeof steps[name] === "function") return steps[name];
    const choices = Object.keys(steps).sort().join(", ");
    throw new Error(`Unknown step "${name}". Choose from: ${choices}`);
  };
  const chosen = names.map(lookUp);
  return (text) => chosen.reduce((result, step) => step(result), text);
}
