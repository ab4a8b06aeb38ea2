export type Team = { name: string; points: number; withdrawn: boolean };

export function leaguePage(
  teams: readonly Team[],
  page: number,
  pageSize: number,
): string[] {
  // An index matches a position only after the filter and the sort, and before
  // the slice, so that is where the map goes.
  return teams
    .filter((team) => !team.withdrawn)
    .toSorted((a, b) => b.points - a.points || a.name.localeCompare(b.name))
    .map((team, index) => `${index + 1}. ${team.name} (${team.points})`)
    .slice((page - 1) * pageSize, page * pageSize);
}
