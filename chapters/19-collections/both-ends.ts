import { Deque } from "./lib/deque.ts";

// #region use
const lastThree = new Deque([85, 640, 1200, 910, 40], 3);
console.log("latest:", ...lastThree);
lastThree.pushFront(7);
console.log("pushed at the front:", ...lastThree);

const servers = new Deque(["a", "b", "c", "d"]);
servers.rotate(1);
console.log("one to the right:", ...servers);
servers.rotate(-2);
console.log("two to the left:", ...servers);
// #endregion
