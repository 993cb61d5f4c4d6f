import { parameter, type Settings } from '../../techniques/parameters.ts';
import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { againstNoChange } from './no-change.ts';

const parameters = {
  changes: parameter.choice(
    'Relative changes divide by L, so are undefined after a period with no demand. Absolute ones do not.',
    ['relative', 'absolute'],
  ),
};

export const theilU = defineMetric({
  name: 'theil-u',
  summary: "Theil's U2: the error against that of the no-change forecast. Below 1 beats it.",
  equation:
    '√(Σ (e / L)² / Σ ((actual - L) / L)²), where e = actual - forecast and L is the last demand before the origin',
  best: 'lowest',
  parameters,
  score(forecasts: Forecasts, { changes }: Settings<typeof parameters>): number | Reason {
    return againstNoChange(forecasts, (_actual: number, last: number): number =>
      changes === 'relative' ? last * last : 1,
    );
  },
});
