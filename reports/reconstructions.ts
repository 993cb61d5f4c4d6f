import type { Cell, Exhibit, MethodRecord } from '../runner/results.ts';

export const RECONSTRUCTION_NOTE = '† A reconstruction: part of this technique is our own reading. See Methods.';

/** Adds a dagger to text that names a reconstructed technique, bare or with its parameters. */
export type Marker = (text: string) => string;

export function reconstructionMarker(methods: readonly MethodRecord[]): Marker {
  const names = new Set(
    methods.flatMap(({ reconstruction, name, labels = [] }) => (reconstruction ? [name, ...labels] : [])),
  );
  return (text: string): string => (names.has(text) || names.has(text.split('(', 1)[0]) ? `${text}†` : text);
}

export function markExhibit<Kind extends Exhibit>(exhibit: Kind, mark: Marker): Kind {
  const isMarked = (cell: Cell): boolean => typeof cell === 'string' && mark(cell) !== cell;
  const { columns, rows } = exhibit.data;
  if (!columns.some(isMarked) && !rows.some((row) => row.some(isMarked))) return exhibit;
  return {
    ...exhibit,
    notes: [...exhibit.notes, RECONSTRUCTION_NOTE],
    data: { columns, rows: rows.map((row) => row.map((cell) => (typeof cell === 'string' ? mark(cell) : cell))) },
  };
}
