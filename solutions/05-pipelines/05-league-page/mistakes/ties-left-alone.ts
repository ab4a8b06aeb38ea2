// Teams that are level on points stay in the order they came, because a sort
// leaves alone whatever its comparator calls equal.
// Fails: test puts level teams in order of name
export type Team = { name: string; points: number; withdrawn: boolean };

export function leaguePage(
  teams: readonly Team[],
  page: number,
  pageSize: number,
): string[] {
  return teams
    .filter((team) => !team.withdrawn)
    .toSorted((a, b) => b.points - a.points)
    .map((team, index) => `${index + 1}. ${team.name} (${team.points})`)
    .slice((page - 1) * pageSize, page * pageSize);
}
