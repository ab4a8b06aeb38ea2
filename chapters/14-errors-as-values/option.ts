type Option<T> = { kind: "some"; value: T } | { kind: "none" };

function first<T>(items: readonly T[]): Option<T> {
  return items.length > 0
    ? { kind: "some", value: items[0] }
    : { kind: "none" };
}

const silentSensor = [undefined, 3];
const noSensor: number[] = [];

console.log(silentSensor.at(0), noSensor.at(0));
console.log(first(silentSensor), first(noSensor));
