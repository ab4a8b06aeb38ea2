import { memoize } from "./tools/memoize.ts";

const quote = memoize((parcel: { kg: number }) => {
  console.log(`pricing ${parcel.kg} kg`);
  return 300 + parcel.kg * 50;
});

const parcel = { kg: 2 };
console.log(quote(parcel));
console.log(quote({ kg: 2 }));

parcel.kg = 20;
console.log(quote(parcel));
