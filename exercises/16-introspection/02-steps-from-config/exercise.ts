export type Step = (text: string) => string;

/**
 * Apply the named steps from left to right. Repair it to throw at once for the
 * first name that is not an own key of `steps`, with the choices sorted:
 *
 *     Unknown step "trmi". Choose from: lower, trim
 */
export function buildCleaner(
  steps: Readonly<Record<string, Step>>,
  names: readonly string[],
): Step {
  return (text) => names.reduce((result, name) => steps[name](result), text);
}
