// The wrong track is put in front and none is taken out, as happens when
// `toSpliced` is taken for `splice`: it returns what is left.
// Fails: test moves the chosen track
export type Track = Readonly<{ title: string; seconds: number }>;
export type Playlist = Readonly<{ name: string; tracks: readonly Track[] }>;

export function playNext(playlist: Playlist, index: number): Playlist {
  const { tracks } = playlist;
  if (index < 0 || index >= tracks.length) return playlist;
  const [track] = tracks.toSpliced(index, 1);
  return { ...playlist, tracks: [track, ...tracks] };
}
