import fc from "fast-check";
import { DEFAULT_SEED } from "../limits.ts";

// The editor then sees the same generated inputs as `npm run check`.
fc.configureGlobal({ seed: DEFAULT_SEED });
