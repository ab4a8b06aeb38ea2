import { show } from "foldlings/kit";
import { readText } from "./program/id3v1.ts";

// #region padding
// "Rain" was written over "Lighting", and then came the padding.
const field = new TextEncoder().encode("Rain\0ing\0");
const whole = new TextDecoder().decode(field);

console.log(show(whole.trim()));
console.log(show(whole.replaceAll("\0", "")));
console.log(show(readText(field, "latin1")));
// #endregion
