import { suggest } from '../suggest.ts';
import type { Sheet } from './formats/workbook.ts';
import { overlap, periodInTitle } from './join.ts';
import { CLOSE, weigh } from './layout/evidence.ts';
import type { Plan } from './layout/frame.ts';
import { fits } from './layout/names.ts';
import { planTable } from './layout/plan.ts';
import { word, wordsOf } from './layout/words.ts';
import type { Reading } from './reading.ts';
import { type Candidate, Refusal } from './refusal.ts';
import { fault, quote, quoteAll } from './wording.ts';

interface Weighed extends Sheet {
  readonly plan: Plan;
  readonly weight: number;
}

const DEMAND_TITLE = word('data|daten|history|removals|transactions|movements|raw|export');
const OTHER_TITLE = word(
  'forecasts?|fcst|budget|plan|prognose|stock|inventory|bestand|receipts|purchases|prices?|costs?|values?|revenue|summary|totals?|' +
    'pivot|charts?|notes?|read ?me|examples?|template|old|copy|backup|hours|fleet',
);
/** A sheet this many times the size of another is the data, and the other an extract of it. */
const FAR_LARGER = 2;

/** The sheets that were asked for, or else the one that is most like demand, with any that continue it. */
export async function chooseSheets(name: string, sheets: readonly Sheet[], reading: Reading): Promise<Sheet[]> {
  const given = [reading.options.sheet ?? []].flat().map(String);
  const filled = sheets.filter(({ size }) => size > 0);
  if (filled.length === 0) throw fault(name, 'The workbook has no sheet with data. Check the export.');
  const asked = [...new Set(given.flatMap((title) => named(name, sheets, title)))];
  const chosen = asked.length > 0 ? asked : filled.length === 1 ? filled : await likeliest(name, filled, reading);
  const titles = chosen.map(({ title }) => title);
  const others = filled.filter(({ title }) => !titles.includes(title)).map(({ title }) => title);
  if (others.length > 0 || titles.length > 1) {
    const read = titles.length > 1 ? `sheets ${quoteAll(titles)} are` : `sheet ${quote(titles[0])} is`;
    reading.decide(
      'sheet',
      titles.join(','),
      `The ${read} read${others.length > 0 ? `, and not ${quoteAll(others)}` : ''}.`,
    );
  }
  return chosen;
}

function named(name: string, sheets: readonly Sheet[], given: string): Sheet[] {
  const sheet =
    sheets.find(({ title }) => title === given) ??
    sheets.find(({ title }) => title.trim().toLowerCase() === given.trim().toLowerCase()) ??
    sheets[Number(given) - 1];
  if (sheet) return [sheet];
  if (given.includes(',')) return given.split(',').flatMap((part) => named(name, sheets, part));
  const titles = sheets.map(({ title }) => title);
  throw fault(name, `There is no sheet ${quote(given)}. ${suggest(given, titles)}`);
}

async function likeliest(name: string, sheets: readonly Sheet[], reading: Reading): Promise<Sheet[]> {
  const weighed: Weighed[] = [];
  for (const sheet of sheets) {
    const plan = await planLoosely(sheet, reading.fork());
    if (plan) weighed.push({ ...sheet, plan, weight: weigh(plan) + weightOfTitle(sheet) });
  }
  const [largest] = sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden) || b.size - a.size);
  const heaviest = Math.max(...weighed.map(({ weight }) => weight));
  const close = weighed.filter(({ weight }) => weight >= heaviest - CLOSE).sort((a, b) => b.size - a.size);
  const [best] = close;
  // Any list of numbers passes for undated demand, so the largest sheet's own fault is the more useful answer.
  if (!best || weigh(best.plan) < 3) return [largest];

  const alike = weighed.filter(
    ({ plan, hidden }) => hidden === best.hidden && headingsOf(plan) === headingsOf(best.plan),
  );
  const dated = alike.filter(({ title }) => periodInTitle(title) !== undefined);
  const stems = new Set(dated.map(({ title }) => wordsOf(title).replace(/\d+|\b\p{L}{3}\b/gu, '')));
  const distinct = new Set(dated.map(({ title }) => periodInTitle(title))).size === dated.length;
  const series = dated.filter((sheet) => stems.size === 1 || weightOfTitle(sheet) >= 0);
  if (series.length > 1 && distinct) return series;
  const kin = alike.filter((sheet) => close.includes(sheet));
  if (kin.length > 1 && kin.every((sheet, at) => kin.slice(0, at).every((earlier) => !overlap([earlier, sheet]))))
    return kin;

  const rivals = close.filter(
    (sheet) => sheet === best || (!isCopy(sheet, best) && (kin.includes(sheet) || sheet.size * FAR_LARGER > best.size)),
  );
  if (rivals.length === 1) return rivals;
  const titles = rivals.map(({ title }) => title);
  const candidates: Candidate[] = titles.slice(0, 3).map((title) => ({ options: { sheet: title } }));
  if (kin.length > 1)
    candidates.push({ options: { sheet: kin.map(({ title }) => title), repeatedKeys: 'sum' }, when: 'to add them up' });
  throw fault(name, `Any of the sheets ${quoteAll(titles)} could be the demand.`, ...candidates);
}

/** A sheet that needs an option can still be the right one, so it is weighed as the first cure would read it. */
async function planLoosely(sheet: Sheet, reading: Reading, cures: number = 2): Promise<Plan | undefined> {
  try {
    return await planTable(sheet.table, reading, periodInTitle(sheet.title) !== undefined);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [cure] = error.candidates.filter(({ guess }) => !guess);
    const next = cure && cures > 0 ? reading.obeying(cure) : undefined;
    return next && planLoosely(sheet, next, cures - 1);
  }
}

function weightOfTitle({ title, hidden }: Sheet): number {
  const words = wordsOf(title);
  const weight = OTHER_TITLE.test(words) ? -2 : fits(title, 'demand') || DEMAND_TITLE.test(words) ? 2 : 0;
  return hidden ? weight - 4 : weight;
}

/** What tables of one kind share: the layout, and the headings of the ids, the dates and a single column of demand. */
function headingsOf({ layout, ids, dates, quantities, names }: Plan): string {
  const columns = [...ids, ...dates.columns, ...(layout === 'long' ? quantities : [])];
  return [layout, ...columns.map((column) => wordsOf(names[column]))].join('\n');
}

function isCopy(a: Weighed, b: Weighed): boolean {
  const [first, second] = [a, b].map(({ plan }) =>
    String([plan.names, ...plan.header.sample.map(({ cells }) => cells)]),
  );
  return a.size === b.size && first === second;
}
