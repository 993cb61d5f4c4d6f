/** The benchmarks' scores of `forecast`, which is given a panel that has been cut short. */

import { type Panel, seriesOf } from '../../../datasets/panel.ts';
import { findPublicFile, publicDatasetOf } from '../../../datasets/public/locate.ts';
import { readDemand } from '../../../datasets/read/read-demand.ts';
import { pinballLoss } from '../../../metrics/quantile/loss.ts';
import { mean } from '../../../metrics/significance/samples.ts';
import { sum } from '../../../metrics/sums.ts';
import { forecast } from '../../../runner/advice/forecast/forecast.ts';

function panelOf(like: Panel, items: readonly number[], cut: number): Panel {
  const series = items.map((item) => seriesOf(like, item).subarray(0, seriesOf(like, item).length - cut));
  const offsets = new Uint32Array(items.length + 1);
  for (const [at, each] of series.entries()) offsets[at + 1] = offsets[at] + each.length;
  const values = new Float64Array(offsets[items.length]);
  for (const [at, each] of series.entries()) values.set(each, offsets[at]);
  return {
    ...like,
    ids: items.map((item) => like.ids[item]),
    values,
    offsets,
    starts: Uint32Array.from(items, (item) => like.starts[item]),
    periods: like.periods.slice(0, like.periods.length - cut),
    attributes: new Map(),
    drivers: new Map(),
  };
}

/** A copy without each item's last `cut` periods. */
export const cutShort = (panel: Panel, cut: number): Panel => panelOf(panel, [...panel.ids.keys()], cut);

/** The items of a public dataset that have no period missing; undefined if it has not been fetched. */
export async function completeItems(id: string): Promise<Panel | undefined> {
  const file = await findPublicFile(id);
  if (!file) return undefined;
  const { panel } = await readDemand(file, publicDatasetOf(id).read);
  return panelOf(
    panel,
    [...panel.ids.keys()].filter((item) => !seriesOf(panel, item).some(Number.isNaN)),
    0,
  );
}

/** For each item: its history, the last `horizon` periods, and the pinball loss in them, averaged over the levels. */
function* losses(
  panel: Panel,
  technique: string,
  horizon: number,
  levels: readonly number[],
): Generator<{ history: Float64Array; demand: number; loss: number }> {
  let item = 0;
  for (const { quantiles = [] } of forecast(cutShort(panel, horizon), { technique, horizon, quantiles: levels })) {
    const series = seriesOf(panel, item++);
    const actual = series.subarray(-horizon);
    const byLevel = quantiles.map((values, at) =>
      sum(values.map((value, step) => pinballLoss(actual[step], value, levels[at]))),
    );
    yield { history: series.subarray(0, -horizon), demand: sum(actual), loss: mean(byLevel) };
  }
}

/** GIFT-Eval's: twice the loss at the nine deciles, over the demand, each summed over all items. */
export function weightedQuantileLoss(panel: Panel, technique: string, horizon: number): number {
  const items = [...losses(panel, technique, horizon, [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9])];
  return (2 * mean(items.map(({ loss }) => loss))) / mean(items.map(({ demand }) => demand));
}

/** Bai and Chu's: the mean loss at five levels, over the item's mean absolute change, averaged over items. */
export function scaledPinballLoss(panel: Panel, technique: string, horizon: number): number {
  const scaled = [...losses(panel, technique, horizon, [0.1, 0.25, 0.5, 0.75, 0.9])].map(({ history, loss }) => {
    const changes = history.subarray(1).map((demand, at) => Math.abs(demand - history[at]));
    return loss / horizon / mean(changes);
  });
  return mean(scaled.filter(Number.isFinite));
}

export const SERVICE_LEVELS = [0.9, 0.95, 0.99];
const LEAD_TIME = 3;

/**
 * The pinball loss of the order-up-to level over the item's mean non-zero demand, averaged over the items that had some,
 * the cuts and the service levels; and for each of those, stock-outs as a multiple of the ones promised.
 */
export function stockScores(
  panel: Panel,
  technique: string,
  cuts: readonly number[],
): { loss: number; outs: number[] } {
  const scaled: number[] = [];
  const outs = SERVICE_LEVELS.map((): number[] => []);
  for (const cut of cuts) {
    const past = cutShort(panel, cut);
    for (const [at, serviceLevel] of SERVICE_LEVELS.entries()) {
      let item = 0;
      for (const { orderUpTo } of forecast(past, { technique, horizon: LEAD_TIME, serviceLevel })) {
        const history = seriesOf(past, item);
        const demand = sum(seriesOf(panel, item++), history.length, history.length + LEAD_TIME);
        const sizes = history.filter((each) => each > 0);
        if (sizes.length === 0) continue;
        scaled.push(pinballLoss(demand, orderUpTo, serviceLevel) / mean(sizes));
        outs[at].push(demand > orderUpTo ? 1 / (1 - serviceLevel) : 0);
      }
    }
  }
  return { loss: mean(scaled), outs: outs.map(mean) };
}
