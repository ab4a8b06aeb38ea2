const live = { host: "example.com", database: { port: 5432 } };

const staging = { ...live };
staging.host = "staging.example.com";
staging.database.port = 6000;

console.log(live);
