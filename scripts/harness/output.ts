import { OUTPUT_LIMIT } from "../limits.ts";
import type { RunEvent } from "./protocol.ts";

export interface OutputMeter {
  readonly write: (text: string) => void;
  readonly isFull: () => boolean;
  readonly reset: () => void;
}

/** Passes printed text on until the limit is reached, and then drops it. */
export function createOutputMeter(send: (event: RunEvent) => void): OutputMeter {
  let room = OUTPUT_LIMIT;
  return {
    write(text) {
      if (room < 0) return;
      send({ type: "printed", text: text.slice(0, room), cut: text.length > room });
      room -= text.length;
    },
    isFull: () => room < 0,
    reset() {
      room = OUTPUT_LIMIT;
    },
  };
}
