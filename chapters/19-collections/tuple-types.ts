type Columns = ["host", "port"];

type Loud<Names extends string[]> = { [I in keyof Names]: `${Names[I]}!` };
type Places = { [I in keyof Columns & `${number}` as Columns[I]]: I };

const loud: Loud<Columns> = ["host!", "port!"];
const places: Places = { host: "0", port: "1" };
console.log(loud, places);
