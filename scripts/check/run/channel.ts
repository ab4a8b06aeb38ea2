import type { ChildMessage } from "../../harness/protocol.ts";

export interface Received {
  readonly messages: readonly ChildMessage[];
  /** The start of a line that has not ended yet. */
  readonly rest: string;
  /** Whether something came that the harness did not send. Nothing after it is read. */
  readonly isForged: boolean;
}

function messageIn(line: string, secret: string): ChildMessage | undefined {
  try {
    return line.startsWith(secret) ? JSON.parse(line.slice(secret.length)) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads what a child has written. Each of the harness's own lines begins with the run's secret. */
export function readMessages(text: string, secret: string): Received {
  const lines = text.split("\n");
  const rest = lines.pop() ?? "";
  const parsed = lines.map((line) => messageIn(line, secret));
  const end = parsed.indexOf(undefined);
  return {
    messages: parsed.slice(0, end === -1 ? undefined : end).flatMap((message) => message ?? []),
    rest,
    isForged: end !== -1 || !secret.startsWith(rest.slice(0, secret.length)),
  };
}
