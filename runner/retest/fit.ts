/** Fitting a design to one dataset: how its periods are summed, what its settings come to, and what it lacks. */

import { aggregatePanel } from '../../datasets/aggregate.ts';
import { InputError } from '../../datasets/input-error.ts';
import { type Panel, seasonOf } from '../../datasets/panel.ts';
import { counted, PERIOD_NOUNS } from '../../datasets/read/wording.ts';
import { formatSpec } from '../../techniques/spec.ts';
import type { Cell } from '../results/study-results.ts';
import type { Design } from '../study/file/retest-schema.ts';
import { derive } from '../tables/calculate.ts';
import { Table } from '../tables/table.ts';

type Target = NonNullable<Design['frequency']>[number];

interface Scale {
  /** The data's periods in one of the design's. */
  readonly aggregate: number;
  /** What one of the design's periods is called. */
  readonly noun: string;
  /** The design's periods in a year. */
  readonly year: number;
}

export interface Fit extends Scale {
  /** Null where the data has nothing to give, as for `driver`. */
  readonly settings: Readonly<Record<string, Cell>>;
  /** A sentence for each need that the data does not meet. */
  readonly lacks: readonly string[];
}

/** Months made of weeks are four weeks long, since calendar months of four or five would add a false season. */
const PERIODS_IN: Readonly<Record<string, Partial<Record<Target, number>> & { yearly: number }>> = {
  daily: { daily: 1, weekly: 7, monthly: 28, quarterly: 91, yearly: 364 },
  weekdays: { daily: 1, weekly: 5, monthly: 20, quarterly: 65, yearly: 260 },
  weekly: { weekly: 1, monthly: 4, quarterly: 13, yearly: 52 },
  monthly: { monthly: 1, quarterly: 3, yearly: 12 },
  quarterly: { quarterly: 1, yearly: 4 },
  yearly: { yearly: 1 },
};

const ATTRIBUTES_IN_WORDS: Readonly<Record<string, string>> = {
  price: 'prices, and the data has none (`--price-column`).',
  'lead-time': 'lead times, and the data has none (`--lead-time-column`).',
};
const NO_DRIVER = 'It needs a measure of activity, such as flying hours, and the data has none (`--driver-column`).';

/**
 * `panel` has a known frequency. With no panel, as for public data that has not been fetched, the design lacks nothing,
 * and has the settings of the shortest history that would do.
 */
export function fitDesign(design: Design, panel: Panel | undefined, parent?: Fit): Fit {
  const { frequency = [], needs } = design;
  const given = panel?.frequency ?? frequency[0] ?? 'monthly';
  const wanted = scaleOf(frequency, given);
  const { aggregate, noun, year } = parent ?? wanted ?? (scaleOf([], given) as Scale);
  const lengths = panel ? lengthsOf(panel, aggregate) : [needs.periods];
  const enough = lengths.filter((length) => length >= needs.periods).sort();
  const drivers = [...(panel?.drivers.keys() ?? [])];
  const facts = {
    periods: enough[enough.length >> 1] ?? needs.periods,
    shortest: enough[0] ?? needs.periods,
    year,
    driver: drivers.length > 0 ? formatSpec(drivers[0]) : null,
    drivers: drivers.length > 0 ? formatSpec(drivers) : null,
    ...parent?.settings,
  };
  const worked = derive(Table.fromRows([facts]), design.settings, []);
  const settings = Object.fromEntries(worked.names.map((name) => [name, worked.column(name)[0]]));
  const lacks = [...(parent?.lacks ?? []), ...(panel ? lackingIn(needs, panel) : [])];
  if (!wanted)
    lacks.push(`It needs demand by ${PERIOD_NOUNS[frequency.at(-1) as Target]}, and the data is by ${noun}.`);
  else if (enough.length === 0) {
    const longest = Math.max(0, ...new Set(lengths));
    lacks.push(`It needs ${counted(needs.periods, noun)} of history, and the longest item has ${longest}.`);
  }
  return { aggregate, noun, year, settings, lacks };
}

/** Undefined where the data's periods are too long for every target. */
function scaleOf(targets: readonly Target[], given: Panel['frequency']): Scale | undefined {
  const sizes = PERIODS_IN[given];
  if (targets.length === 0) return { aggregate: 1, noun: PERIOD_NOUNS[given], year: sizes.yearly };
  const target = targets.find((each) => sizes[each]);
  if (!target) return undefined;
  const aggregate = sizes[target] as number;
  const year = sizes.yearly / aggregate;
  const fourWeeks = target === 'monthly' && year !== seasonOf(target);
  return { aggregate, noun: fourWeeks ? 'four-week month' : PERIOD_NOUNS[target], year };
}

function lengthsOf(panel: Panel, aggregate: number): Uint32Array {
  try {
    const { offsets } = aggregatePanel(panel, aggregate);
    return offsets.slice(1).map((end, item) => end - offsets[item]);
  } catch (error) {
    // The data holds not one whole period.
    if (error instanceof InputError) return new Uint32Array(0);
    throw error;
  }
}

function lackingIn({ attributes, driver }: Design['needs'], panel: Panel): string[] {
  const absent = attributes.filter((name) => !panel.attributes.has(name));
  return [
    ...(panel.values.some((demand) => demand > 0) ? [] : ['It needs some demand, and the data has none.']),
    ...absent.map((name) => `It needs ${ATTRIBUTES_IN_WORDS[name] ?? `each item's "${name}", and the data has none.`}`),
    ...(driver && panel.drivers.size === 0 ? [NO_DRIVER] : []),
  ];
}
