const visits = ["/home", "/shop", "/home", "/basket", "/shop"];

console.log(visits.filter((page, index) => visits.indexOf(page) === index));
