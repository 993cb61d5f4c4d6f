import type { Cell } from './table.ts';

/** What R, Python, databases and spreadsheets write for a missing value. What a person types could mean anything. */
const MISSING = /^(?:NA|NaN|nan|NULL|null|None|#N\/A|#NV|<NA>|\\N|\?)$/;
/** Accounting formats print a dash for zero, and people type one for "no figure": as with a blank, the file decides. */
const DASH = /^\p{Sc}?\s*[-\u2012-\u2015\u2212]{1,2}\s*\p{Sc}?$/u;

export function isBlank(cell: Cell): boolean {
  return cell === '' || (typeof cell === 'string' && DASH.test(cell));
}

export function isMissing(cell: Cell, markers: readonly string[]): boolean {
  if (typeof cell === 'string' && MISSING.test(cell)) return true;
  return markers.some((marker) => marker.trim().toLowerCase() === String(cell).toLowerCase());
}

export function meansNoValue(cell: Cell, markers: readonly string[]): boolean {
  return isBlank(cell) || isMissing(cell, markers);
}
