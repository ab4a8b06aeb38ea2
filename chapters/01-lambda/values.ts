function shout(text: string): string {
  return text.toUpperCase();
}

const loud = shout;
const styles = { heading: shout };

console.log(loud("ok"));
console.log(styles.heading("results"));
console.log(typeof shout, typeof shout("ok"));
