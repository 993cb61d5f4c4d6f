const SIGNIFICANT_DIGITS = 10;

/** Drops the last bits, in which versions of Node differ. A number that is not finite becomes null. */
export function roundNumber(value: number): number | null {
  if (!Number.isFinite(value)) return null;
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

/** A copy of plain data as JSON would keep it, with every number rounded. */
export function roundNumbers<T>(value: T): T {
  return JSON.parse(JSON.stringify(value, (_, member) => (typeof member === 'number' ? roundNumber(member) : member)));
}
