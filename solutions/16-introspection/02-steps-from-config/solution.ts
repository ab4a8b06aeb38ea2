export type Step = (text: string) => string;

export function buildCleaner(
  steps: Readonly<Record<string, Step>>,
  names: readonly string[],
): Step {
  const lookUp = (name: string): Step => {
    if (Object.hasOwn(steps, name)) return steps[name];
    const choices = Object.keys(steps).sort().join(", ");
    throw new Error(`Unknown step "${name}". Choose from: ${choices}`);
  };
  // Outside the returned arrow, so that a bad config fails before any data.
  const chosen = names.map(lookUp);
  return (text) => chosen.reduce((result, step) => step(result), text);
}
