export const PAGE = 'index.html';
export const RESULTS = 'results.json';

/** Neither can hold a separator or begin with a dot, so neither can lead out of its folder. */
export const STUDY_ID = /^[a-z0-9]+(-[a-z0-9]+)*$/;
export const DOWNLOAD_NAME = /^[a-z0-9][\w.-]*\.csv$/i;

/** A study id from the name of a file: `Parts 2024.csv.gz` gives `parts-2024`. */
export function idFromName(name: string): string {
  const stem = name.replace(/(\.[a-z]\w*)?(\.gz)?$/i, '');
  const words = stem
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .slice(0, 60)
    .match(/[a-z0-9]+/g);
  return words?.join('-') ?? 'demand';
}
