// The tracks property cannot be replaced, but its array can still be pushed to.
// Fails: type
export type Track = Readonly<{ title: string; seconds: number }>;
export type Playlist = Readonly<{ name: string; tracks: Track[] }>;

export function playNext(playlist: Playlist, index: number): Playlist {
  const { tracks } = playlist;
  if (index < 0 || index >= tracks.length) return playlist;
  return {
    ...playlist,
    tracks: [tracks[index], ...tracks.toSpliced(index, 1)],
  };
}
