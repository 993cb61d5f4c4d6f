import { difference, hasStrongSeason, wanders } from './differencing.ts';
import { type Fit, fitArma, type Terms } from './fit.ts';
import { rootsBeyond } from './polynomials.ts';

export interface Orders extends Terms {
  /** The lag of each difference taken. */
  readonly lags: readonly number[];
}

interface Choosing {
  /** Fixes P, D and Q. */
  readonly seasonal: readonly number[] | undefined;
  readonly search: 'exact' | 'approximate';
}

const MOST_DIFFERENCES = 2;
/** A model with a root this close to the unit circle forecasts erratically, however well it fits. */
const ROOT_MARGIN = 1.01;

// Each row is p, q, P and Q.
const STARTS = [
  [2, 2, 1, 1],
  [0, 0, 0, 0],
  [1, 0, 1, 0],
  [0, 1, 0, 1],
];
const PAIRS = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];
const MOVES = [...PAIRS.map((pair) => [0, 0, ...pair]), ...PAIRS.map((pair) => [...pair, 0, 0])];

const repeat = (lag: number, times: number): number[] => new Array<number>(times).fill(lag);

/** Orders as given. As in R's arima, there is a mean unless the series is differenced. */
export function fixedOrders(order: readonly number[], seasonal: readonly number[], season: number): Orders {
  const lags = [...repeat(season, seasonal[1]), ...repeat(1, order[1])];
  return { lags, counts: [order[0], order[2], seasonal[0], seasonal[2]], constant: lags.length === 0 };
}

/** Hyndman and Khandakar's choice: differences by test, then a walk to ever lower AICc. */
export function chooseOrders(history: readonly number[], season: number, { seasonal, search }: Choosing): Orders {
  const lags = repeat(season, seasonal?.[1] ?? (hasStrongSeason(history, season) ? 1 : 0));
  for (let taken = 0; taken < MOST_DIFFERENCES && wanders(difference(history, lags)); taken++) lags.push(1);
  const values = difference(history, lags);

  const ordinary = Math.min(5, Math.floor(values.length / 3), season > 1 ? season - 1 : Infinity);
  const cycles = season > 1 ? Math.min(2, Math.floor(history.length / (3 * season))) : 0;
  const least = [0, 0, seasonal?.[0] ?? 0, seasonal?.[2] ?? 0];
  const most = [ordinary, ordinary, seasonal?.[0] ?? cycles, seasonal?.[2] ?? cycles];
  const mayHaveConstant = lags.length < 2;

  const tried = new Set<string>();
  let best: Pick<Fit, 'terms' | 'aicc'> = { terms: { counts: least, constant: mayHaveConstant }, aicc: Infinity };
  function improves(wanted: readonly number[], constant: boolean): boolean {
    const counts = Array.from(wanted, (count, index) => Math.max(least[index], Math.min(most[index], count)));
    const key = `${counts} ${constant}`;
    if (tried.has(key)) return false;
    tried.add(key);
    const fit = fitArma(values, { counts, constant }, season, search);
    const { ar, ma } = fit.model;
    if (!(fit.aicc < best.aicc && rootsBeyond(ar, ROOT_MARGIN) && rootsBeyond(ma, ROOT_MARGIN))) return false;
    best = fit;
    return true;
  }
  function walk(): boolean {
    const { counts, constant } = best.terms;
    const moved = (move: number[]): number[] => Array.from(counts, (count, index) => count + move[index]);
    return MOVES.some((move) => improves(moved(move), constant)) || (mayHaveConstant && improves(counts, !constant));
  }

  for (const counts of STARTS) improves(counts, mayHaveConstant);
  improves(least, false);
  while (walk());
  return { lags, ...best.terms };
}
