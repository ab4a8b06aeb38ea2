// The entry point of a second copy. Whatever an answer does to it, the tests' copy stays as it is.
export * as fastCheck from "fast-check";
export { awkward } from "../kit/awkward.ts";
