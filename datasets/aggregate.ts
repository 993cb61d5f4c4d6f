import { convertPeriod, labelsFrom, periodOfLabel, type Unit } from './calendar.ts';
import { InputError } from './input-error.ts';
import { type Frequency, numberedLabels, type Panel, sharedNumbers } from './panel.ts';

const CALENDAR_SUMS: Partial<Record<`${Frequency} ${number}`, Unit>> = {
  'daily 7': 'weekly',
  'weekdays 5': 'weekly',
  'monthly 3': 'quarterly',
  'monthly 12': 'yearly',
  'quarterly 4': 'yearly',
};

/**
 * Sums demand and drivers over each `size` periods. Sums that make weeks, quarters or years follow the calendar;
 * others start with the first period and are numbered. An incomplete sum at either end of an item is dropped,
 * and a sum over a missing period is missing.
 */
export function aggregatePanel(panel: Panel, size: number): Panel {
  if (!Number.isInteger(size) || size < 1) {
    throw new InputError(`Periods cannot be summed in groups of ${size}. Give a whole number, 1 or more.`);
  }
  if (size === 1) return panel;
  const { skipped, frequency, periods } = groupPeriods(panel, size);
  if (periods.length === 0) {
    throw new InputError(`The ${panel.periods.length} periods hold no whole group of ${size}. Sum fewer periods.`);
  }
  const starts = panel.starts.map((start) =>
    Math.min(periods.length, Math.max(0, Math.ceil((start - skipped) / size))),
  );
  const offsets = new Uint32Array(panel.offsets.length);
  starts.forEach((start, item) => {
    const end = panel.starts[item] + panel.offsets[item + 1] - panel.offsets[item];
    offsets[item + 1] = offsets[item] + Math.max(0, Math.floor((end - skipped) / size) - start);
  });

  function sum(values: Float64Array): Float64Array {
    const sums = sharedNumbers(offsets[starts.length]);
    starts.forEach((start, item) => {
      let from = panel.offsets[item] + skipped + start * size - panel.starts[item];
      for (let to = offsets[item]; to < offsets[item + 1]; to++) {
        for (let step = 0; step < size; step++) sums[to] += values[from++];
      }
    });
    return sums;
  }

  const attributes = new Map(panel.attributes);
  const leadTimes = attributes.get('lead-time');
  if (leadTimes instanceof Float64Array)
    attributes.set(
      'lead-time',
      leadTimes.map((time) => time / size),
    );
  const drivers = new Map([...panel.drivers].map(([name, values]) => [name, sum(values)]));
  return { ids: panel.ids, values: sum(panel.values), offsets, frequency, periods, starts, attributes, drivers };
}

/** `skipped` periods come before the first whole group. */
function groupPeriods(panel: Panel, size: number): { skipped: number; frequency: Frequency; periods: string[] } {
  const unit = CALENDAR_SUMS[`${panel.frequency} ${size}`];
  const { ordinal, frequency: from } = periodOfLabel(panel.periods[0] ?? '', panel.frequency);
  if (!unit || from === 'unknown') {
    return {
      skipped: 0,
      frequency: unit ?? 'unknown',
      periods: numberedLabels(Math.floor(panel.periods.length / size)),
    };
  }
  const first = convertPeriod(ordinal - 1, from, unit) + 1;
  let skipped = 0;
  while (convertPeriod(ordinal + skipped, from, unit) < first) skipped++;
  const count = Math.max(0, Math.floor((panel.periods.length - skipped) / size));
  return { skipped, frequency: unit, periods: labelsFrom(first, count, unit) };
}
