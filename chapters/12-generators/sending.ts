function* player(
  tracks: number,
): Generator<number, string, number | undefined> {
  let track = 0;
  while (track < tracks) {
    const skipTo = yield track;
    track = skipTo ?? track + 1;
  }
  return "end of album";
}

const album = player(10);

console.log(album.next());
console.log(album.next());
console.log(album.next(8));
console.log(album.next());
console.log(album.next());
