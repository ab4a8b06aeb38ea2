// Make both types read-only at every level. No `any` and no casts.
export type Track = { title: string; seconds: number };
export type Playlist = { name: string; tracks: Track[] };

/**
 * Give a playlist with the track at `index` moved to the front, or an equal
 * playlist if there is no such track. Leave the original unchanged.
 *
 * @example playNext({ name, tracks: [a, b, c] }, 2).tracks // [c, a, b]
 */
export function playNext(playlist: Playlist, index: number): Playlist {
  if (index < 0 || index >= playlist.tracks.length) return playlist;
  const [track] = playlist.tracks.splice(index, 1);
  playlist.tracks.unshift(track);
  return playlist;
}
