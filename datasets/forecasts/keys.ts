/** Finds the items and periods of a table of forecasts in the demand. */

import { convertPeriod, periodOfLabel } from '../calendar.ts';
import type { Panel } from '../panel.ts';
import { inPlainForm } from '../read/periods/dialects.ts';
import { parseLabel } from '../read/periods/label.ts';
import { resolvePeriods } from '../read/periods/resolve.ts';
import type { Written } from '../read/periods/written.ts';
import type { Reading } from '../read/reading.ts';
import { fault, PERIOD_NOUNS, quote } from '../read/wording.ts';
import { suggest } from '../suggest.ts';

/** Among more ids than this, the search for the nearest is slow. */
const MOST_SUGGESTED = 20_000;

/** What is left of an id when a spreadsheet or a data frame has had it. */
function looseId(id: string): string {
  return id
    .toUpperCase()
    .replace(/^'/, '')
    .replace(/^0*(\d+)(?:\.0)?$/, '$1');
}

export class ItemFinder {
  /** The first id that was found only by its loose form, and the item's own. */
  loosely: readonly [string, string] | undefined;
  private readonly ids: readonly string[];
  private readonly exact: Map<string, number>;
  private loose: Map<string, number> | undefined;

  constructor(ids: readonly string[]) {
    this.ids = ids;
    this.exact = new Map(ids.map((id, item) => [id, item]));
  }

  find(id: string, place: () => string): number {
    return this.exact.get(id) ?? this.findLoosely(id, place());
  }

  private findLoosely(id: string, place: string): number {
    if (id === '') throw fault(place, 'The item is blank. Name it on every row.');
    this.loose ??= this.ids.reduce(
      (found, own, item) => found.set(looseId(own), found.has(looseId(own)) ? -1 : item),
      new Map<string, number>(),
    );
    const item = this.loose.get(looseId(id)) ?? -1;
    if (item < 0) {
      const hint = suggest(id, this.ids.slice(0, MOST_SUGGESTED));
      const cure = hint.startsWith('Did you') ? hint : `Its items have ids such as ${quote(this.ids[0])}.`;
      throw fault(place, `The demand has no item ${quote(id)}. ${cure} Correct the id, or remove the item's rows.`);
    }
    this.loosely ??= [id, this.ids[item]];
    this.exact.set(id, item);
    return item;
  }
}

/** For each written period, its place in the panel's calendar, which may lie before the first or after the last. */
export function placePeriods(written: readonly Written[], panel: Panel, reading: Reading): number[] {
  const { ordinal: first, frequency: labelled } = periodOfLabel(panel.periods[0], panel.frequency);
  const labels = written.map(({ cell }) => parseLabel(cell));
  if (labelled === 'unknown' && labels.every((label) => label?.kind === 'numbered')) {
    return labels.map(({ ordinal }, at) =>
      Number.isInteger(ordinal) ? ordinal - first : mismatch(written[at], panel),
    );
  }
  const { frequency } = panel;
  const resolved = resolvePeriods(inPlainForm(written, frequency, reading), frequency, reading);
  const isDated = frequency !== 'unknown' && (labelled !== 'unknown' || frequency === 'yearly');
  if (!resolved.dated || !isDated) return mismatch(written[0], panel);
  // A calendar of 52 weeks a year has holes, so a period's place is not simply its distance from the first.
  const ordinals = panel.periods.map((label) => periodOfLabel(label, frequency).ordinal);
  const places = new Map(ordinals.map((ordinal, place) => [ordinal, place]));
  const last = ordinals[ordinals.length - 1];
  const outside = (ordinal: number): number | undefined =>
    ordinal < first ? ordinal - first : ordinal > last ? ordinal - last + ordinals.length - 1 : undefined;
  return resolved.ordinals.map((ordinal, at) => {
    const [own, next] = [0, 1].map((step) => convertPeriod(ordinal + step, resolved.unit, frequency));
    return (next - own <= 1 ? (places.get(own) ?? outside(own)) : undefined) ?? mismatch(written[at], panel);
  });
}

function mismatch({ cell, place }: Written, { periods, frequency }: Panel): never {
  throw fault(
    place,
    `${quote(cell)} is not a period of the demand, whose ${PERIOD_NOUNS[frequency]}s run from ${periods[0]} to ${periods.at(-1)}. ` +
      'Write the periods of both files alike, or sum the demand into those of the forecasts with --frequency.',
  );
}
