import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { describePanel } from '../../datasets/read/describe.ts';
import { save } from './support.ts';

export const FIXTURES = join(import.meta.dirname, 'fixtures');
export const caseAt = (name: string) => join(FIXTURES, 'cases', name);

/** Items, periods, total, first and last. */
export function figuresOf(panel) {
  const { items, periods, total, first, last, missing } = describePanel(panel);
  return `${items} ${periods} ${total} ${first} ${last}${missing > 0 ? `, ${missing} missing` : ''}`;
}

export function workbookOf(sheets: string[][]) {
  const book = utils.book_new();
  const cellOf = (text) => (text === '' ? null : /^-?[\d.]+$/.test(text) ? Number(text) : text);
  for (const [title, text] of sheets) {
    const rows = text.trimEnd().split('\n');
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows.map((row) => row.split(',').map(cellOf))), title);
  }
  return write(book, { type: 'buffer' });
}

/** The cases of fixtures/exports.txt, saved as files. */
export const EXPORTS = readFileSync(join(FIXTURES, 'exports.txt'), 'utf8')
  .replaceAll('→', '\t')
  .split(/^## /m)
  .slice(1)
  .map((block) => {
    const firstLineOf = (text) => [text.slice(0, text.indexOf('\n')), text.slice(text.indexOf('\n') + 1)];
    const [heading, text] = firstLineOf(block);
    const [name, right, options = '{}'] = heading.split(' | ');
    const parts = text.split(/^@ /m).slice(1).map(firstLineOf);
    const files = name.endsWith('.xlsx') ? [[name, workbookOf(parts)]] : parts.length > 0 ? parts : [[name, text]];
    return {
      name,
      right,
      text,
      options: JSON.parse(options),
      paths: files.map(([file, content]) => save(content, file)),
    };
  });

/** Every sample: the paths of its files. */
export const SAMPLES = [
  ...EXPORTS.map(({ paths }) => paths),
  ...readdirSync(join(FIXTURES, 'cases')).map((name) => [caseAt(name)]),
];
