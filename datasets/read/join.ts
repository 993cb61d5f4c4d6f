import { dateOf } from './layout/dates.ts';
import type { Plan } from './layout/frame.ts';
import { planTable } from './layout/plan.ts';
import type { Part, Titled } from './part.ts';
import { isYear, type Label, parseLabel } from './periods/label.ts';
import type { Reading } from './reading.ts';
import { type Cell, filledCells } from './table.ts';
import { counted, fault, quoteAll } from './wording.ts';

const YEAR_IN_TITLE = /(?<![\d])(?:((?:19|20)\d\d)|fy ?(\d\d))(?:[-/_](?:20)?(\d\d))?(?!\d)/gi;

/** Plans several files or sheets as the parts of one history. A title supplies the year or period that its table lacks. */
export async function planParts(tables: readonly Titled[], reading: Reading): Promise<Part[]> {
  const parts: Part[] = [];
  for (const { title, table } of tables) {
    const plan = await planTable(table, reading, periodInTitle(title) !== undefined);
    parts.push({ title, table, plan, complete: completion(title, plan) });
  }
  const unnamed = parts.filter(({ plan }) => plan.ids.length === 0 && plan.layout !== 'wide-by-period');
  const byItem = unnamed.length === parts.length && !parts.some(({ complete }) => complete) && overlap(parts);
  const undated = parts.find(({ plan, complete }) => !complete && isUndated(plan));
  if (undated && !byItem && !reading.options.repeatedKeys && overlap(parts)) {
    throw fault(
      undated.table.name,
      'The periods have no year, so this table cannot be placed among the others. Put the year in its name or its headings.',
      { options: { repeatedKeys: 'sum' }, when: 'if the tables cover the same periods and are to be added up' },
    );
  }
  if (unnamed.length > 0 && unnamed.length < parts.length)
    throw fault(unnamed[0].table.name, 'No column names the items here, as one does in the other tables. Add it.');
  const how = byItem
    ? ', each the item that it is named after'
    : parts.some(({ complete }) => complete)
      ? ', dated by their names'
      : '';
  const text = `${counted(parts.length, 'table')} are read as one history${how}: ${quoteAll(parts.map(({ title }) => title))}.`;
  reading.decide('layout', parts[0].plan.layout, text);
  return byItem ? parts.map((part) => ({ ...part, item: part.title })) : parts;
}

/** The month, quarter or year in a name such as `Usage 2021`, `FY22`, `mb51_2023-01` or `Jan`. */
export function periodInTitle(title: string): Cell | undefined {
  const words = title.split(/[^\p{L}\d]+|(?<=\p{L}{4})(?=\d)/u).filter(Boolean);
  const years = [...title.matchAll(YEAR_IN_TITLE)].map(([, full, short, next]) => {
    const year = full ? Number(full) : 2000 + Number(short);
    return { year, spans: Number(next) === (year + 1) % 100 && Number(next) > 12 };
  });
  if (years.length === 1 && years[0].spans) return years[0].year + 1;
  const phrases = words.flatMap((word, at) => [
    `${word} ${words[at + 1] ?? ''}`,
    word.replace(/^((?:19|20)\d\d)(\d\d)$/, '$1 $2'),
  ]);
  const dated = phrases.find((phrase) => parseLabel(phrase)?.kind === 'dated');
  const named = parseLabel(title);
  if (dated || years.length === 1) return dated ?? years[0].year;
  return named?.kind === 'numbered' && named.word !== 'other' && named.frequency !== 'unknown' ? title : undefined;
}

function completion(title: string, plan: Plan): Part['complete'] {
  if (plan.layout === 'long' && plan.dates.columns.length === 0) return (): Cell => periodInTitle(title) as Cell;
  if (!isUndated(plan) || periodsOf(plan).length === 0) return undefined;
  const year = [title, ...plan.header.titles]
    .map((each) => periodInTitle(String(each)))
    .find((each) => isYear(each ?? ''));
  return year === undefined ? undefined : (period: Cell): Cell => `${year} ${period}`;
}

function periodsOf({ layout, dates, header, quantities }: Plan): Label[] {
  const cells =
    dates.columns.length > 0
      ? header.sample.map((row) => dateOf(row.cells, dates) ?? '')
      : layout === 'wide-by-item'
        ? quantities.map((column) => header.headings[column])
        : [];
  return filledCells(cells).flatMap((cell) => parseLabel(cell) ?? []);
}

/** Its periods are no more than months, weeks or numbers within some year. */
function isUndated(plan: Plan): boolean {
  return periodsOf(plan).every((label) => label.kind === 'numbered' && label.ordinal <= 53);
}

/** Whether the first rows of the first two tables cover some of the same time. Tables with no periods do. */
export function overlap(parts: readonly Pick<Part, 'plan'>[]): boolean {
  const [first, second] = parts.map(({ plan }) =>
    periodsOf(plan)
      .map((label) => (label.kind === 'unordered' ? label.days.dmy || label.days.mdy : label.ordinal))
      .sort((a, b) => a - b),
  );
  return !(first[0] > (second.at(-1) as number) || second[0] > (first.at(-1) as number));
}
