const hosts = [{ name: "example.com", port: 80 }];

const copied = hosts.map((host) => ({ ...host, port: 443 }));
console.log("new:", copied[0].port, "original:", hosts[0].port);

const edited = hosts.map((host) => {
  host.port = 443;
  return host;
});
console.log("new:", edited[0].port, "original:", hosts[0].port);
