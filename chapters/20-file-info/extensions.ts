import path from "node:path";

// #region extensions
for (const name of ["KETTLE.MP3", "cafe.mp3.part", "about-mp3", ".mp3"]) {
  console.log(`${name} has "${path.extname(name).toLowerCase()}"`);
}
// #endregion
