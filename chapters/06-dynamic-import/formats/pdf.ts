console.log("reading fonts");

export const fonts = ["Times"];
