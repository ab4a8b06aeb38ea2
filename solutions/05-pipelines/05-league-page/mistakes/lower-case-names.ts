// Names are compared by character code with their capitals evened out, as `<`
// does on lower case, and that puts `é` after `z`.
// Fails: test leaves accents, capitals and digits
export type Team = { name: string; points: number; withdrawn: boolean };

function byName(a: Team, b: Team): number {
  const first = a.name.toLowerCase();
  const second = b.name.toLowerCase();
  if (first === second) return 0;
  return first < second ? -1 : 1;
}

export function leaguePage(
  teams: readonly Team[],
  page: number,
  pageSize: number,
): string[] {
  return teams
    .filter((team) => !team.withdrawn)
    .toSorted((a, b) => b.points - a.points || byName(a, b))
    .map((team, index) => `${index + 1}. ${team.name} (${team.points})`)
    .slice((page - 1) * pageSize, page * pageSize);
}
