import type { Panel } from '../../../datasets/panel.ts';
import { NO_DATA, type Row } from '../row.ts';
import {
  completeItems,
  cutShort,
  SERVICE_LEVELS,
  scaledPinballLoss,
  stockScores,
  weightedQuantileLoss,
} from './scores.ts';

/** For each dataset, the most periods at its end that any benchmark tests on. Development never reads them. */
const TEST_PERIODS: Readonly<Record<string, number>> = {
  carparts: 12,
  'monash-carparts': 12,
  auto: 6,
  'raf-demand': 12,
  hospital: 12,
};

const WQL = weightedQuantileLoss;
const SPL = scaledPinballLoss;

const RECORDS = [
  { name: 'GIFT-Eval car parts, WQL', id: 'carparts', score: WQL, horizon: 12, target: 0.86, aim: 0.85 },
  { name: 'Bai and Chu car parts, SPL', id: 'carparts', score: SPL, horizon: 6, target: 0.312, aim: 0.305 },
  { name: 'Bai and Chu Auto, SPL', id: 'auto', score: SPL, horizon: 6, target: 0.2937, aim: 0.29 },
  { name: 'Bai and Chu RAF, SPL', id: 'raf-demand', score: SPL, horizon: 12, target: 0.268, aim: 0.2669 },
  { name: 'GIFT-Eval hospital, WQL', id: 'hospital', score: WQL, horizon: 12, target: 0.0532, aim: 0.05 },
];

/** No benchmark is claimed on these. They show whether what was developed on the others carries over. */
const OTHERS = [
  { name: 'M3 monthly, WQL', id: 'm3-monthly', score: WQL, horizon: 18 },
  { name: 'MAN, SPL', id: 'man', score: SPL, horizon: 13 },
];

const STOCK = [
  { name: 'RAF', id: 'raf-demand', cuts: [3, 6, 9], target: 0.147 },
  { name: 'Auto', id: 'auto', cuts: [3, 6], target: 0.216 },
  { name: 'car parts', id: 'monash-carparts', cuts: [3, 6, 9], target: 0.121 },
  { name: 'hospital', id: 'hospital', cuts: [3, 6, 9], target: 0.052 },
];

const MOST_STOCK_OUTS = 1.6;
const RIVAL = 'empirical(window=12)';

const figure = (score: number): string => score.toPrecision(4);
const stockOuts = (outs: readonly number[]): string =>
  `stock-outs ${outs.map((times) => times.toFixed(2)).join(', ')} times those promised at ${SERVICE_LEVELS.join(', ')}`;

async function rowsOf<Case extends { readonly id: string }>(
  cases: readonly Case[],
  describe: (each: Case) => Pick<Row, 'work' | 'target'>,
  measure: (each: Case, panel: Panel) => Pick<Row, 'measured' | 'met'>,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const each of cases) {
    const panel = await completeItems(each.id);
    rows.push({ ...describe(each), ...(panel ? measure(each, panel) : { measured: NO_DATA }) });
  }
  return rows;
}

/** Scores the test periods. To develop `auto`, use `development`. */
export function records(): Promise<Row[]> {
  return rowsOf(
    RECORDS,
    ({ name, target, aim }) => ({ work: `auto: ${name}`, target: `at most ${target}; then aim for ${aim}` }),
    ({ score, horizon, target }, panel) => {
      const ours = score(panel, 'auto', horizon);
      return { measured: `**${figure(ours)}**`, met: ours <= target };
    },
  );
}

/** Scores the test periods too. */
export function stock(): Promise<Row[]> {
  return rowsOf(
    STOCK,
    ({ name, target }) => ({
      work: `auto: order-up-to levels, ${name}`,
      target: `a loss of at most ${target}; at most ${MOST_STOCK_OUTS} times`,
    }),
    ({ cuts, target }, panel) => {
      const { loss, outs } = stockScores(panel, 'auto', cuts);
      const rival = stockScores(panel, 'ses', cuts).loss;
      const met = loss <= target && outs.every((times) => times <= MOST_STOCK_OUTS);
      return { measured: `**${figure(loss)}** against ${figure(rival)} for ses; ${stockOuts(outs)}`, met };
    },
  );
}

/** The same protocols, with every test period cut off first. */
export async function development(): Promise<Row[]> {
  const earlier = (id: string, panel: Panel): Panel => cutShort(panel, TEST_PERIODS[id] ?? 0);
  const quantileRows = await rowsOf(
    [...RECORDS, ...OTHERS],
    ({ name }) => ({ work: `auto, in development: ${name}`, target: `below ${RIVAL}` }),
    ({ id, score, horizon }, panel) => {
      const [ours, rival] = ['auto', RIVAL].map((technique) => score(earlier(id, panel), technique, horizon));
      return { measured: `**${figure(ours)}** against ${figure(rival)}`, met: ours < rival };
    },
  );
  const stockRows = await rowsOf(
    STOCK,
    ({ name }) => ({
      work: `auto, in development: order-up-to levels, ${name}`,
      target: `a loss below ses; at most ${MOST_STOCK_OUTS} times`,
    }),
    ({ id, cuts }, panel) => {
      const [ours, rival] = ['auto', 'ses'].map((technique) => stockScores(earlier(id, panel), technique, cuts));
      return {
        measured: `**${figure(ours.loss)}** against ${figure(rival.loss)}; ${stockOuts(ours.outs)}`,
        met: ours.loss < rival.loss && ours.outs.every((times) => times <= MOST_STOCK_OUTS),
      };
    },
  );
  return [...quantileRows, ...stockRows];
}
