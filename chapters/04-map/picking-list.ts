const orders = [
  { id: "A1", items: ["kettle", "mug"] },
  { id: "A2", items: [] },
  { id: "A3", items: ["teapot"] },
];

console.log(orders.map((order) => order.items));
console.log(orders.flatMap((order) => order.items));
