import { LIMITS } from '../limits.ts';
import { type Cell, cellOfText, type Progress, type RowVisitor, type Table } from '../table.ts';
import { fault, placeOf } from '../wording.ts';
import type { Text } from './text.ts';

const SAMPLED_LINES = 200;
const LINE_BREAK = /\r\n?|\n/;
const RULE = /^[-=\s]*$/;

/** A report whose fields keep their places on the line, so that they may hold spaces or be empty. Undefined for other text. */
export function openFixedWidth(text: Text): Table | undefined {
  const starts = startsOfFields(text.head.split(LINE_BREAK, SAMPLED_LINES).slice(0, -1));
  if (starts.length < 2) return undefined;
  const cellsOf = (line: string): Cell[] => {
    // A title, or a line that names a group, has other fields than the rest.
    const fits = starts.every((start) => !/\S\S/.test(line.slice(Math.max(0, start - 1), start && start + 1)));
    return (fits ? starts.map((start, field) => line.slice(start, starts[field + 1])) : line.trim().split(/ {2,}/)).map(
      cellOfText,
    );
  };
  return {
    name: text.name,
    async scan(visit: RowVisitor, onProgress?: Progress): Promise<void> {
      let [rest, number] = ['', 0];
      for await (const chunk of text.chunks(onProgress)) {
        const lines = (rest + chunk).split(/\r?\n|\r(?!$)/);
        rest = lines.pop() as string;
        if (lines.some((line) => visit(cellsOf(line), ++number))) return;
        if (rest.length > LIMITS.fixedLineLength)
          throw fault(placeOf(text.name, number + 1), 'The line runs past the limit of 1 MiB. Mend it.');
      }
      if (rest !== '') visit(cellsOf(rest), number + 1);
    },
  };
}

/** A field starts after each gap that runs down all the dated or numbered lines and their headings. */
function startsOfFields(lines: readonly string[]): number[] {
  const figures = (line: string): number =>
    line.split(/ +/).filter((word) => /^[-(]?\d[\d.,/-]*\)?$|^\d+-\w+-\d+$/.test(word)).length;
  const most = Math.max(...lines.map(figures));
  const data = lines.filter((line) => figures(line) > Math.max(1, most / 2) || (most === 1 && figures(line) === 1));
  if (data.length < 2 || !data.some((line) => /\S {2}/.test(line))) return [];
  const isGap = (rows: readonly string[], at: number): boolean => rows.every((line) => (line[at] ?? ' ') === ' ');
  const width = Math.max(...data.map((line) => line.length));
  const startsIn = (rows: readonly string[]): number[] =>
    Array.from({ length: width }, (_, at) => at).filter((at) => !isGap(rows, at) && (at === 0 || isGap(rows, at - 1)));
  // The headings are the line above the data that agrees best with its gaps.
  const above = lines
    .slice(0, lines.indexOf(data[0]))
    .filter((line) => !RULE.test(line) && figures(line) * 2 < most + 1);
  const ranked = above.map((line) => ({ rows: [line, ...data], words: line.trim().split(/ +/).length }));
  const score = ({ rows, words }: (typeof ranked)[number]): number => Math.min(startsIn(rows).length, words);
  const { rows } = ranked.reduce((best, each) => (score(each) >= score(best) ? each : best), { rows: data, words: 1 });
  const starts = startsIn(rows);
  const hasText = (some: readonly string[], field: number): boolean =>
    some.some((line) => line.slice(starts[field], starts[field + 1]).trim() !== '');
  // The second word of a description has no heading over it, and the first of a long heading no data under it.
  return starts
    .filter(
      (start, field) =>
        field === 0 ||
        rows === data ||
        (hasText([rows[0]], field) && !joinsNext(rows[0], start, hasText(data, field - 1))),
    )
    .map((start, field) => (field === 0 ? 0 : start));
}

function joinsNext(headings: string, start: number, earlierHasData: boolean): boolean {
  return !earlierHasData && /\S \S/.test(headings.slice(start - 2, start + 1));
}
