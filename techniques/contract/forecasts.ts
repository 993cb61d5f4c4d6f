import { type Allowances, type Clauses, requireClose, requireSame, requireThat } from './clause.ts';
import { arbitraryDemand, forecastOf, HORIZON, LENGTH, type Outcome, series, VARIED } from './rig.ts';

const DEFAULT_CEILING = 100;

function requireSane(
  outcomes: readonly Outcome[],
  history: readonly number[],
  { ceiling = DEFAULT_CEILING }: Allowances,
): void {
  if (outcomes.length === 0) throw new Error(`It needs more than the ${LENGTH} periods that these checks have.`);
  const limit = ceiling * Math.max(1, ...history.filter(Number.isFinite));
  for (const outcome of outcomes) {
    const isSane = typeof outcome === 'string' ? outcome !== '' : outcome.every((value) => Math.abs(value) <= limit);
    requireThat(isSane, outcome, `on some or all of the demand ${history.join(', ')}`);
  }
}

export const FORECAST_CLAUSES: Clauses = {
  'forecasts ordinary demand from its minimum history on'(rig, allowances): void {
    const outcomes = rig.atEachOrigin(VARIED);
    for (const [place, outcome] of outcomes.entries()) {
      requireThat(
        typeof outcome !== 'string',
        outcome,
        `after ${rig.leastHistory() + place} periods. Raise minimumHistory`,
      );
    }
    requireSane(outcomes, VARIED, allowances);
  },

  'forecasts, or says why it cannot, from no demand or a single one'(rig, allowances): void {
    for (const at of [-1, 0, 20, LENGTH - 1]) {
      const history = series((period) => (period === at ? 9 : 0));
      requireSane(rig.atEachOrigin(history), history, allowances);
    }
  },

  'forecasts, or says why it cannot, from its least history, in any season, with or without drivers'(
    rig,
    allowances,
  ): void {
    for (const season of [1, 2, 4, 7]) {
      const history = VARIED.slice(0, rig.leastHistory(season));
      const outcomes = [false, true].map((lacksDrivers) => forecastOf(rig.fed(history, { season, lacksDrivers })));
      requireSane(outcomes, history, allowances);
    }
  },

  'gives at each origin what it would give had the data ended there, whatever was asked before'(rig): void {
    const first = rig.leastHistory();
    const all = rig.atEachOrigin(VARIED);
    for (const origin of [first, Math.max(first, 37), LENGTH]) {
      const fresh = forecastOf(rig.fed(VARIED.slice(0, origin), { driversUntil: origin }));
      requireSame(
        all[origin - first],
        fresh,
        `after ${origin} periods where it was asked before and has later drivers`,
      );
    }
  },

  'keeps items apart'(rig): void {
    const alone = forecastOf(rig.applied(VARIED));
    const [one, other] = [rig.applied([]), rig.applied([])];
    for (const each of VARIED) {
      one.observe(each);
      other.observe(100 - each);
    }
    forecastOf(other);
    requireSame(forecastOf(one), alone, 'while another item is being forecast');
  },

  'gives the same first step whatever the horizon'(rig): void {
    const [long, short] = [2 * HORIZON, 1].map((steps) => forecastOf(rig.applied(VARIED), steps)[0]);
    requireSame(long, short, 'first in a long horizon');
  },

  'takes periods together as it takes them in turn, and passes over a missing one'(rig, allowances): void {
    const [together, demands] = [rig.applied([]), Float64Array.from(VARIED)];
    if (together.observeAll) {
      together.observeAll(demands);
      requireClose(forecastOf(together) as number[], forecastOf(rig.applied(VARIED)) as number[], 'after observeAll');
      requireSame([...demands], VARIED, 'as the demand after observeAll');
    }
    const gapped = VARIED.toSpliced(20, 0, Number.NaN);
    if (!rig.technique.needsEveryPeriod) requireSane([forecastOf(rig.fed(gapped))], gapped, allowances);
  },

  'is never NaN or huge on arbitrary demand'(rig, allowances): void {
    for (const history of arbitraryDemand(24)) requireSane(rig.atEachOrigin(history, 13), history, allowances);
  },
};
