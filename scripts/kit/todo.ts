/** Marks the place where an answer goes. It fits any type, and throws when it is reached. */
export function todo(): never {
  throw Object.assign(new Error("This part is not written yet: replace todo() with your code."), {
    name: "Todo",
  });
}
