import { createHash } from "node:crypto";

export function hashOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("base64url").slice(0, 22);
}
