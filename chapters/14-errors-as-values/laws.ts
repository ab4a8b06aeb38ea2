import { show } from "foldlings/kit";
import { parsePort, unreserved } from "./lib/port.ts";
import { err, flatMap, map, ok, type Result } from "./lib/result.ts";

// #region laws
const inputs: Result<string, string>[] = [
  ok("8080"),
  ok("80"),
  ok("http"),
  err("not set"),
];

function law(name: string, sides: (r: Result<string, string>) => unknown[]) {
  const agree = inputs.map(sides).every(([a, b]) => show(a) === show(b));
  console.log(name, agree ? "holds" : "is broken");
}

const half = (n: number) => n / 2;

law("identity", (r) => [map(r, (x) => x), r]);
law("composition", (r) => [
  map(map(r, Number), half),
  map(r, (x) => half(Number(x))),
]);

law("left identity", () => [flatMap(ok("80"), parsePort), parsePort("80")]);
law("right identity", (r) => [flatMap(r, ok), r]);
law("associativity", (r) => [
  flatMap(flatMap(r, parsePort), unreserved),
  flatMap(r, (x) => flatMap(parsePort(x), unreserved)),
]);
// #endregion
