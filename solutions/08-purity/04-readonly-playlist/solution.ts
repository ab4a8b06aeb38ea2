// Readonly stops at one level, so the array and the tracks each say it again.
export type Track = Readonly<{ title: string; seconds: number }>;
export type Playlist = Readonly<{ name: string; tracks: readonly Track[] }>;

export function playNext(playlist: Playlist, index: number): Playlist {
  const { tracks } = playlist;
  // Nobody can change it, so handing back the same playlist is safe.
  if (index < 0 || index >= tracks.length) return playlist;
  return {
    ...playlist,
    tracks: [tracks[index], ...tracks.toSpliced(index, 1)],
  };
}
