import { suggest } from '../../suggest.ts';
import { isDate } from '../periods/label.ts';
import type { Reading } from '../reading.ts';
import type { Cell } from '../table.ts';
import { fault, placeOf, quote, quoteAll } from '../wording.ts';
import type { Header } from './header.ts';
import { isDemandWord, rankOf } from './names.ts';
import { summarised } from './summaries.ts';
import { wordsOf } from './words.ts';

interface Split {
  readonly period: string;
  /** Empty for a heading that is only a period. */
  readonly measure: string;
}

/** What `--measure` calls the columns that are headed by a period alone. */
const UNNAMED = 'none';

/**
 * Where headings join a period to the name of a figure (`Jan-21 Qty`, `Jan-21 Value`), chooses the figure that is
 * demand. Its columns are then headed by their periods alone, and the others are `unread`.
 */
export function chooseMeasure(name: string, header: Header, reading: Reading): { header: Header; unread: number[] } {
  const splits = header.headings.map(split);
  const counts = new Map<string, number>();
  for (const found of splits) if (found) counts.set(found.measure, (counts.get(found.measure) ?? 0) + 1);
  // A word in a single heading is more likely a slip, which the check for stray columns reports.
  const measures = [...counts.keys()].filter((measure) => measure === UNNAMED || (counts.get(measure) as number) > 1);
  const given = reading.options.measure;
  if (given === undefined && measures.every((measure) => measure === UNNAMED)) return { header, unread: [] };
  const place = placeOf(name, header.line);
  const chosen = given === undefined ? likeliest(measures) : measures.find((measure) => measure === wordsOf(given));
  if (chosen === undefined) {
    throw given === undefined
      ? fault(
          place,
          `Each period has several figures: ${quoteAll(measures)}.`,
          ...measures.map((measure) => ({ options: { measure } })),
        )
      : fault(place, `No period has a figure called ${quote(given)}. ${suggest(given, measures)}`);
  }
  const others = measures.filter((measure) => measure !== chosen);
  const which = chosen === UNNAMED ? 'with a period alone' : quote(chosen);
  const rest = others.length > 0 ? `, and not ${quoteAll(others)}` : '';
  reading.decide('measure', chosen, `Demand is in the columns headed ${which}${rest}.`);
  const headings = header.headings.map((heading, at) => (splits[at]?.measure === chosen ? splits[at].period : heading));
  const unread = [...splits.keys()].filter((at) => others.includes(splits[at]?.measure as string));
  return { header: { ...header, headings }, unread };
}

function likeliest(measures: readonly string[]): string | undefined {
  if (measures.length === 1) return measures[0];
  const ranks = measures.map((measure) => (measure === UNNAMED ? 3.5 : rankOf(measure, 'demand')));
  const best = Math.min(...ranks.filter((rank) => rank >= 0));
  const fitting = measures.filter((_, index) => ranks[index] === best);
  return fitting.length === 1 ? fitting[0] : undefined;
}

function split(heading: Cell): Split | undefined {
  if (typeof heading !== 'string' || !/\d/.test(heading) || summarised(heading) !== undefined) return undefined;
  const isPeriod = (text: string): boolean => isDate(text) && !wordsOf(text).split(' ').some(isDemandWord);
  if (isPeriod(heading)) return { period: heading, measure: UNNAMED };
  for (const { index, 0: gap } of heading.matchAll(/[\s_]+/g)) {
    const [before, after] = [heading.slice(0, index), heading.slice(index + gap.length)];
    if (!/\d/.test(after) && isPeriod(before)) return { period: before, measure: wordsOf(after) || UNNAMED };
    if (!/\d/.test(before) && isPeriod(after)) return { period: after, measure: wordsOf(before) || UNNAMED };
  }
  return undefined;
}
