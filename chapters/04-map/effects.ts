// #region effects
const services = ["web", "db"];

const result = services.map((name) => console.log(`restarting ${name}`));
console.log(result);
// #endregion
