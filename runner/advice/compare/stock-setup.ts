/** A comparison of stock decisions: each technique sets an order-up-to level for each item's lead time. */

import { InputError } from '../../../datasets/input-error.ts';
import type { Panel } from '../../../datasets/panel.ts';
import { counted, PERIOD_NOUNS } from '../../../datasets/read/wording.ts';
import { type CompareOptions, DEFAULT_HORIZON, TEXTBOOK_RULE } from './plan.ts';
import { plainSetup, type Setup } from './setup.ts';

/** The attribute with each item's lead time in whole periods. */
export const COVER = 'periods covered';
/** Besides the target, each technique is asked for levels whose chance of running out is this many times as great. */
const RISK_FACTORS = [4, 2, 1 / 2, 1 / 5, 1 / 50];

/** The target, and then the other levels that trace the curve of service against stock. */
export function levelsAround(target: number): number[] {
  const others = RISK_FACTORS.map((factor) => Number((1 - factor * (1 - target)).toPrecision(12)));
  return [target, ...others.filter((level) => level > 0 && level < 1)];
}

/** Stock is valued where most items have a price. */
export function isPriced({ attributes, ids }: Panel): boolean {
  const prices = attributes.get('price');
  return (
    prices instanceof Float64Array && 2 * prices.reduce((count, price) => count + Number(price > 0), 0) > ids.length
  );
}

/** The specs of the metrics for the stock held and the service achieved at a level. */
export function stockMetrics(level: number, panel: Panel): [held: string, service: string] {
  return [`stock-held(level=${level}${isPriced(panel) ? ', in=money' : ''})`, `cycle-service(level=${level})`];
}

function coversOf(
  panel: Panel,
  { leadTime, horizon = DEFAULT_HORIZON }: CompareOptions,
): { covers: Float64Array; notes: string[] } {
  const own = panel.attributes.get('lead-time');
  const given = Float64Array.from(
    panel.ids,
    (_, item) => leadTime ?? (own instanceof Float64Array ? own[item] : Number.NaN),
  );
  const covers = given.map((periods) => (periods >= 0 ? Math.max(1, Math.ceil(periods - 1e-9)) : horizon));
  const lacking = given.filter((periods) => !(periods >= 0)).length;
  const raised = given.filter((periods, item) => periods >= 0 && covers[item] - periods > 1e-9).length;
  const noun = PERIOD_NOUNS[panel.frequency];
  const notes = [
    lacking > 0 &&
      `There is no lead time for ${counted(lacking, 'item')}, so the horizon of ${counted(horizon, noun)} is used.`,
    raised > 0 &&
      `Demand is known only by the ${noun}, so the lead time is raised to a whole ${noun} for ${counted(raised, 'item')}.`,
  ];
  return { covers, notes: notes.filter((note) => note !== false) };
}

export function stockSetup(panel: Panel, options: CompareOptions, serviceLevel: number): Setup {
  const { covers, notes } = coversOf(panel, options);
  const horizon = covers.toSorted()[covers.length >> 1];
  if (horizon >= panel.periods.length) {
    const need = `The usual lead time is ${counted(horizon, PERIOD_NOUNS[panel.frequency])}, and the history has ${panel.periods.length}`;
    throw new InputError(`${need}. Check its unit with --lead-time-unit, or give a shorter one with --lead-time.`);
  }
  const [first, ...others] = levelsAround(serviceLevel).map((level) => stockMetrics(level, panel));
  const scoreBy = [
    ...first,
    ...(options.scoreBy?.length ? options.scoreBy : [`scaled-pinball(levels=${serviceLevel})`]),
  ];
  const candidates = options.candidates?.length ? [...options.candidates, TEXTBOOK_RULE] : undefined;
  const setup = plainSetup(panel, { ...options, candidates, horizon, scoreBy });
  const { origins } = setup.plan;
  return {
    ...setup,
    plan: { ...setup.plan, serviceLevel },
    demand: { ...panel, attributes: new Map([...panel.attributes, [COVER, covers]]) },
    protocol: { horizon: COVER, origins, totals: true, learnsAt: horizon + origins - 1 },
    extraMetrics: others.flat(),
    notes: [...setup.notes, ...notes],
  };
}
