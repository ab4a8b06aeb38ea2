throw new Error("no modem found");
