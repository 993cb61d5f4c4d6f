import type { Cell, Evidence, StudyResults, TableOrFigure } from '../runner/results/study-results.ts';

export const RECONSTRUCTION_NOTE = '† A reconstruction: part of the method is our own reading. See Methods.';

/** Adds a dagger to text that names a reconstruction: bare, with its parameters, or with a variant after a comma. */
export type Marker = (text: string) => string;

export function reconstructionMarker({ methods, datasets }: StudyResults, evidence: Evidence): Marker {
  // With no original demand to run on, original evidence is the paper's own figures, and no technique of ours made them.
  if (evidence === 'original' && !datasets.some((dataset) => dataset.evidence === 'original')) return (text) => text;
  const names = new Set(
    methods.flatMap(({ reconstruction, name, labels = [] }) =>
      reconstruction ? [name, name.replaceAll('-', ' '), ...labels] : [],
    ),
  );
  return (text: string): string => (names.has(text) || names.has(text.split(/[(,]/, 1)[0]) ? `${text}†` : text);
}

export function markExhibit<Kind extends TableOrFigure>(exhibit: Kind, results: StudyResults): Kind {
  const mark = reconstructionMarker(results, exhibit.evidence);
  const isMarked = (cell: Cell): boolean => typeof cell === 'string' && mark(cell) !== cell;
  const { columns, rows } = exhibit.data;
  if (!columns.some(isMarked) && !rows.some((row) => row.some(isMarked))) return exhibit;
  return {
    ...exhibit,
    notes: [...exhibit.notes, RECONSTRUCTION_NOTE],
    data: { columns, rows: rows.map((row) => row.map((cell) => (typeof cell === 'string' ? mark(cell) : cell))) },
  };
}
