// biome-ignore-all lint/correctness/noUnsafeFinally: the lesson's trap

// #region finally
function careful(): string {
  try {
    return "saved";
  } finally {
    console.log("closing the file");
  }
}

function careless(): string {
  try {
    throw new Error("the disk is full");
  } finally {
    return "closed";
  }
}

console.log(careful());
console.log(careless());
// #endregion
