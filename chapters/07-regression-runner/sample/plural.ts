/** The plural of a regular English noun. */
export function plural(noun: string): string {
  if (/([sxz]|[cs]h)$/.test(noun)) return `${noun}es`;
  if (/([^aeiou]|qu)y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return `${noun}s`;
}
