/** Joins settings into a connection string: `server=db;uid=sa`. */
export function connectionString(settings: Record<string, string>): string {
  return Object.entries(settings)
    .map(([key, value]) => `${key}=${value}`)
    .join(";");
}
