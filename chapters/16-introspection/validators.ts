import * as rules from "./rules/order.ts";

const order = { id: "A7", quantity: 500 };

for (const [name, member] of Object.entries(rules)) {
  if (name.startsWith("validate") && typeof member === "function") {
    console.log(name, member(order) ? "passes" : "fails");
  }
}
