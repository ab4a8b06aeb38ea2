const bare = (ms: number) => ms / 1000;

const braced = (ms: number) => {
  ms / 1000;
};

const boxed = (ms: number) => ({ seconds: ms / 1000 });

console.log(bare(1500));
console.log(braced(1500));
console.log(boxed(1500));
