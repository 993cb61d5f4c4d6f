const SIGNIFICANT_DIGITS = 10;
/** Each is exact as a double. */
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Drops the last bits, in which versions of Node differ. A number that is not finite becomes null. */
export function roundNumber(value: number): number | null {
  if (!Number.isFinite(value)) return null;
  if (Number.isInteger(value)) return value + 0;
  // Arithmetic is several times faster than going by way of text, and gives the same unless it is a close call.
  const scale = POWERS_OF_TEN[SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)))];
  const digits = Math.round(value * scale);
  return Math.abs(value * scale - digits) < 0.499 ? digits / scale : Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

/** A copy of plain data as JSON would keep it, with every number rounded. */
export function roundNumbers<T>(value: T): T {
  return JSON.parse(JSON.stringify(value, (_, member) => (typeof member === 'number' ? roundNumber(member) : member)));
}
