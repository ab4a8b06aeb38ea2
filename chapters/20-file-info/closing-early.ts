function openPretendFile() {
  let closed = false;
  return {
    async read() {
      await Promise.resolve(); // The disk takes a moment.
      return closed ? "too late" : "TAG";
    },
    close() {
      closed = true;
    },
  };
}

// #region early
async function hasty() {
  const file = openPretendFile();
  try {
    return file.read();
  } finally {
    file.close();
  }
}

async function patient() {
  const file = openPretendFile();
  try {
    return await file.read();
  } finally {
    file.close();
  }
}

console.log(await hasty());
console.log(await patient());
// #endregion
