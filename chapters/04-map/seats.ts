const seats = ["A", "B"].flatMap((row) =>
  Array.from({ length: 3 }, (_, index) => `${row}${index + 1}`),
);

console.log(seats);
