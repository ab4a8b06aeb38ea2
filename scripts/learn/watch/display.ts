import type { Viewport } from "./keys.ts";
import type { Model } from "./model.ts";

/** Where a watch session is shown: a full screen, or plain lines. */
export interface Display {
  readonly show: (model: Model) => void;
  /** With no keys to press, the session moves on by itself after a pass. */
  readonly hasKeys: boolean;
  /** Gives the terminal to another program for a while. */
  readonly lend: (borrow: () => Promise<void>) => Promise<void>;
  readonly close: () => void;
}

export type OpenDisplay = (onKey: (key: string, viewport: Viewport) => void) => Display;
