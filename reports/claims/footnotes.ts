export interface Footnote {
  readonly mark: string;
  readonly text: string;
}

function letters(index: number): string {
  return (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}

/** Letters the remarks on a table's cells, so that a remark shared by many cells is printed once. */
export function footnotes(remarks: readonly (string | undefined)[]): Map<string | undefined, Footnote> {
  const notes = new Map<string | undefined, Footnote>();
  for (const text of remarks) {
    if (text && !notes.has(text)) notes.set(text, { mark: letters(notes.size), text });
  }
  return notes;
}
