const pages = new Map([
  ["/home", "Welcome"],
  ["/shop", "Teapots"],
  ["/help", "Returns"],
]);

pages.set("/home", "Welcome");
console.log("set again:", [...pages.keys()]);

pages.delete("/home");
pages.set("/home", "Welcome");
console.log("deleted, then set:", [...pages.keys()]);
