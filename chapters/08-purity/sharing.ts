const live = {
  database: { name: "shop", port: 5432 },
  routes: ["/home", "/basket"],
};

const staging = { ...live, database: { ...live.database, port: 6000 } };

console.log("ports:", live.database.port, staging.database.port);
console.log("same database:", staging.database === live.database);
console.log("same routes:", staging.routes === live.routes);
