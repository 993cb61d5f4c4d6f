import type { StudyResults } from './study-results.ts';

/** Room for a whole claim. */
const LONGEST_LINE = 400;

function layOut(value: unknown, indent: string): string {
  const line = JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return line;
  const entries = Object.entries(value);
  const nests = entries.some(([, member]) => typeof member === 'object' && member !== null);
  const isList = Array.isArray(value);
  // A list of rows or records always gets a line for each, so that a changed one shows alone in a diff.
  const fits = isList ? !nests : indent !== '' && line.length <= LONGEST_LINE;
  if (fits) return line;
  const inner = `${indent} `;
  const lines = entries.map(
    ([key, member]) => `${inner}${isList ? '' : `${JSON.stringify(key)}: `}${layOut(member, inner)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

/** JSON with one record or row a line. */
export function laidOut(value: unknown): string {
  return layOut(JSON.parse(JSON.stringify(value)), '');
}

/** The text of `results.json`. */
export function resultsText(results: StudyResults): string {
  return `${laidOut(results)}\n`;
}
