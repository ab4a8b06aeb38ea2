export function rename(from: string, to: string): void;
