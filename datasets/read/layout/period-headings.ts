import { weekColumns } from '../periods/dialects.ts';
import { integerFormOf } from '../periods/integers.ts';
import { isDate, isYear, type Label, type Numbered, parseLabel } from '../periods/label.ts';
import { stepsOf } from '../periods/spacing.ts';
import type { Cell } from '../table.ts';
import { DEMAND_WORDS } from './names.ts';
import { isSummary } from './summaries.ts';
import { whole, word, wordsOf } from './words.ts';

/** The columns of a row that are headed by periods. */
export interface PeriodHeadings {
  readonly columns: readonly number[];
  /**
   * `dates` can be nothing else. `words` (`Jan`, `week 3`, `P1`) and `numbers` could also be the ids of items,
   * and `codes` (`V1`, `A2`) more often are.
   */
  readonly kind: 'dates' | 'words' | 'numbers' | 'codes';
}

/** The share of steps between numbered headings that must go one way, leaving room for gaps and new years. */
const STEADY_SHARE = 0.7;
const LONGEST_STEP_IN_DAYS = 366;
/** Headings that count on from a higher number are part numbers. */
const MOST_PERIODS = 10_000;
const WHEN =
  '[mtwn]|cm|month|monat|wk|week|period|per|now|today|latest|last|current|curr?|this|prev|previous|prior|past|lag';
/** A cheap first test, since the full one takes longer to compile than a small file takes to read. */
const MAY_COUNT_BACK = /^[a-z].*\d\)?$/i;
const EARLIER = new RegExp(
  `^((?:(?:${WHEN}|${DEMAND_WORDS}) ?)+?)(?:\\(? ?(?:[-\u2212\u2013]|minus) ?|(?<=lag ?|last ?|past ?|prev ?|prior ?|previous ?))(\\d{1,3})\\)?$`,
  'i',
);
const PRESENT = whole(
  `(?:(?:${DEMAND_WORDS}) )?(?:(?:latest|last|current|curr?|this|now|today|aktuell)(?: (?:month|week|period))?|[mtwn] ?0?|cm|(?:month|week|period) 0)(?: (?:${DEMAND_WORDS}))?`,
);
const PAST = word('now|today|latest|last|current|curr?|this|prev|previous|prior|past|lag');

export function findPeriodHeadings(cells: readonly Cell[]): PeriodHeadings | undefined {
  const weeks = weekColumns(cells);
  if (weeks.length > 0) return { columns: weeks, kind: 'dates' };
  const labels = cells.map((cell) => (isSummary(cell) ? undefined : parseLabel(cell)));
  const dates = commonest(labels, (label) => (label.kind === 'numbered' ? undefined : lengthOf(label)));
  if (dates.length >= 2) return { columns: dates, kind: 'dates' };
  const columns = commonest(labels, (label) =>
    label.kind === 'numbered' ? `${label.word} ${label.frequency}` : undefined,
  );
  const numbered = columns.map((column) => labels[column] as Numbered);
  if (numbered.length < 2 || !isSteady(numbered)) return undefined;
  const [first] = numbered;
  return { columns, kind: first.word === undefined ? 'numbers' : first.word === 'other' ? 'codes' : 'words' };
}

/** `latest, last -1, last -2` and `t-2, t-1, t` as `0 periods ago` and so on. `M-1, M-2` alone could count either way. */
export function countedBack(cells: readonly Cell[]): readonly Cell[] {
  const earlier = cells.map((cell) =>
    typeof cell === 'string' && cell.length < 40 && MAY_COUNT_BACK.test(cell) && !isDate(cell)
      ? EARLIER.exec(cell.replace(/[_ ]+/g, ' '))
      : null,
  );
  const columns = [...cells.keys()].filter((column) => earlier[column]);
  // `Last 3` and `Last 6` are sums.
  if (columns.length < 2 || !columns.some((column) => Number(earlier[column]?.[2]) === 1)) return cells;
  const words = wordsOf(earlier[columns[0]]?.[1] ?? '');
  const beside = [columns[0] - 1, columns[columns.length - 1] + 1];
  const now = beside.find(
    (column) => PRESENT.test(wordsOf(cells[column] ?? '')) || wordsOf(cells[column] ?? '') === words,
  );
  if (now === undefined && !PAST.test(words)) return cells;
  const noun = /\b(?:m|month|monat)\b/.test(words) ? 'month' : /\b(?:w|wk|week)\b/.test(words) ? 'week' : 'period';
  return cells.map((cell, column) =>
    column === now || earlier[column] ? `${earlier[column]?.[2] ?? 0} ${noun}s ago` : cell,
  );
}

/** Headings such as `Qty` and `Value`, completed by the periods that stand over them. Undefined if none do. */
export function withPeriods(cells: readonly Cell[], above: readonly Cell[]): Cell[] | undefined {
  const periods = findPeriodHeadings(above);
  if (periods?.kind !== 'dates' || periods.columns.some((column) => !/^\D+$/.test(String(cells[column] ?? ''))))
    return undefined;
  let period: Cell = '';
  return cells.map((cell, column) => {
    if (above[column]) period = periods.columns.includes(column) || isSummary(above[column]) ? above[column] : '';
    return period && cell ? `${period} ${cell}` : cell || (above[column] ?? '');
  });
}

/** Headings such as `Jan` or `week 3`, completed by the years in the row above. Undefined if it has none. */
export function withYears(
  cells: readonly Cell[],
  above: readonly Cell[],
  { columns, kind }: PeriodHeadings,
): Cell[] | undefined {
  const years = columns.map((column) => yearIn(above[column] ?? ''));
  const firstDated = years.findIndex((year) => year !== undefined);
  if (kind === 'dates' || kind === 'codes' || firstDated < 0) return undefined;
  const parts = columns.map((column) => parseLabel(cells[column]) as Numbered);
  const highest = parts.reduce((most, part) => Math.max(most, part.ordinal), 0);
  if (highest > 53) return undefined;
  const guessed = highest > 12 ? 'W' : highest > 4 ? 'M' : 'Q';
  const letter = { weekly: 'W', monthly: 'M', quarterly: 'Q' }[parts[0].frequency as string] ?? guessed;
  // A year stands over its first period, or is centred over them all; either way it changes when the count starts again.
  const direction = parts[1].ordinal === parts[0].ordinal - 1 ? -1 : 1;
  const turns = parts.map((part, index) => index > 0 && (part.ordinal - parts[index - 1].ordinal) * direction <= 0);
  let year = (years[firstDated] as number) - direction * turns.slice(0, firstDated + 1).filter(Boolean).length;
  const completed = [...cells];
  columns.forEach((column, index) => {
    year = years[index] ?? (turns[index] ? year + direction : year);
    completed[column] = `${year}-${letter}${String(parts[index].ordinal).padStart(2, '0')}`;
  });
  return completed;
}

function yearIn(cell: Cell): number | undefined {
  const label = parseLabel(cell);
  return label?.kind === 'numbered' && label.word === undefined && isYear(label.ordinal) ? label.ordinal : undefined;
}

/** Days and months count together, because a spreadsheet may have turned only some of the months into days. */
function lengthOf(label: Label): string {
  return label.kind === 'dated' && label.unit !== 'daily' ? label.unit.replace('monthly', 'daily') : 'daily';
}

/** The columns of the largest group of labels. */
function commonest(labels: readonly (Label | undefined)[], groupOf: (label: Label) => string | undefined): number[] {
  const groups = new Map<string, number[]>();
  labels.forEach((label, column) => {
    const group = label && groupOf(label);
    if (group === undefined) return;
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)?.push(column);
  });
  return [...groups.values()].reduce((largest, group) => (group.length > largest.length ? group : largest), []);
}

function isSteady(labels: readonly Numbered[]): boolean {
  const values = labels.map((label) => label.ordinal);
  const form = labels[0].word === undefined ? integerFormOf(values, false) : undefined;
  if (!form && labels[0].word === undefined && (values.length < 3 || values[0] > MOST_PERIODS)) return false;
  const longest = form?.read(values[0]).unit === 'daily' ? LONGEST_STEP_IN_DAYS : 1;
  const cycle = labels[0].word === 'month-name' ? 12 : labels[0].frequency === 'quarterly' ? 4 : Number.NaN;
  const ordinals = form ? values.map((value) => form.read(value).ordinal).filter(Number.isFinite) : values;
  const steps = stepsOf(ordinals);
  // A year beside a month and a quantity is a row of data.
  if (!form && steps.length < 4 && steps.some((step) => Math.abs(step) > 1000)) return false;
  const isForward = (step: number): boolean => (step >= 1 && step <= longest) || step === 1 - cycle;
  const steady = Math.max(steps.filter(isForward).length, steps.filter((step) => isForward(-step)).length);
  return labels[0].word === 'month-name' || (steady > 0 && steady >= Math.floor(STEADY_SHARE * steps.length + 0.5));
}
