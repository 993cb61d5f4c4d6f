const LISTED_AT_MOST = 12;

/** The cure for an unknown name: the nearest known one, or else the choices. */
export function suggest(unknown: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return 'None is defined.';
  const distances = names.map((name) => editDistance(unknown.toLowerCase().slice(0, 80), name.toLowerCase()));
  const least = distances.reduce((a, b) => Math.min(a, b));
  if (least <= Math.max(1, unknown.length / 3)) return `Did you mean "${names[distances.indexOf(least)]}"?`;
  const more = names.length > LISTED_AT_MOST ? ` and ${names.length - LISTED_AT_MOST} more` : '';
  return `Choose from ${names.slice(0, LISTED_AT_MOST).join(', ')}${more}.`;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
