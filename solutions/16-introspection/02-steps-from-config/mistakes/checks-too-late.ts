// An unknown name gets past `buildCleaner`, as when the check is inside the
// function that it returns, and so waits for the first cell.
// Fails: test throws while building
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

  return (text) => names.reduce((result, name) => lookUp(name)(result), text);
}
