// Every page starts from position 1, because the teams are numbered after the
// page is cut out, when the indexes have started again.
// Fails: test carries the positions on
export type Team = { name: string; points: number; withdrawn: boolean };

export function leaguePage(
  teams: readonly Team[],
  page: number,
  pageSize: number,
): string[] {
  return teams
    .filter((team) => !team.withdrawn)
    .toSorted((a, b) => b.points - a.points || a.name.localeCompare(b.name))
    .slice((page - 1) * pageSize, page * pageSize)
    .map((team, index) => `${index + 1}. ${team.name} (${team.points})`);
}
