import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { againstNoChange } from './no-change.ts';

export const theilUConfer = defineMetric({
  name: 'theil-u-confer',
  summary:
    "Confer's form of Theil's U, which divides each squared error by demand. Undefined if any period has no demand.",
  equation:
    '√(Σ (e² / actual) / Σ ((actual - L)² / actual)), where e = actual - forecast and L is the last demand before ' +
    'the origin',
  best: 'lowest',
  parameters: {},
  score: (forecasts: Forecasts): number | Reason => againstNoChange(forecasts, (actual: number): number => actual),
});
