import { ame } from './absolute/ame.ts';
import { errorDeviation } from './absolute/error-deviation.ts';
import { mad } from './absolute/mad.ts';
import { mae } from './absolute/mae.ts';
import { meanError } from './absolute/mean-error.ts';
import { mse } from './absolute/mse.ts';
import { rms } from './absolute/rms.ts';
import { rmse } from './absolute/rmse.ts';
import { sse } from './absolute/sse.ts';
import { costError } from './cost/cost-error.ts';
import { demandCost } from './cost/demand-cost.ts';
import { eoqLoss } from './cost/eoq-loss.ts';
import { forecastCost } from './cost/forecast-cost.ts';
import { cycleCv } from './cycle/cycle-cv.ts';
import { cycleDeviation } from './cycle/cycle-deviation.ts';
import { cycleError } from './cycle/cycle-error.ts';
import { cycleRe } from './cycle/cycle-re.ts';
import type { Metric } from './metric.ts';
import { coverage } from './quantile/coverage.ts';
import { crps } from './quantile/crps.ts';
import { pinball } from './quantile/pinball.ts';
import { relativePinball } from './quantile/relative-pinball.ts';
import { scaledPinball } from './quantile/scaled-pinball.ts';
import { weightedPinball } from './quantile/weighted-pinball.ts';
import { aape } from './relative/aape.ts';
import { acceptableForecast } from './relative/acceptable-forecast.ts';
import { mape } from './relative/mape.ts';
import { mpe } from './relative/mpe.ts';
import { percentageError } from './relative/percentage-error.ts';
import { re } from './relative/re.ts';
import { smape } from './relative/smape.ts';
import { wape } from './relative/wape.ts';
import { bias } from './scaled/bias.ts';
import { durbinWatson } from './scaled/durbin-watson.ts';
import { forecastingIndex } from './scaled/forecasting-index.ts';
import { mase } from './scaled/mase.ts';
import { msse } from './scaled/msse.ts';
import { rmsse } from './scaled/rmsse.ts';
import { theilU } from './scaled/theil-u.ts';
import { theilUConfer } from './scaled/theil-u-confer.ts';
import { cycleService } from './stock/cycle-service.ts';
import { fillRate } from './stock/fill-rate.ts';
import { periodsInStock } from './stock/periods-in-stock.ts';
import { stockHeld } from './stock/stock-held.ts';
import { stockValue } from './stock/stock-value.ts';
import { unitsDemanded } from './stock/units-demanded.ts';
import { unitsFilled } from './stock/units-filled.ts';

export const metrics: readonly Metric[] = [
  mae,
  mse,
  rmse,
  sse,
  meanError,
  bias,
  errorDeviation,
  percentageError,
  mpe,
  mape,
  smape,
  wape,
  mase,
  msse,
  rmsse,
  pinball,
  scaledPinball,
  weightedPinball,
  relativePinball,
  crps,
  coverage,
  periodsInStock,
  theilU,
  theilUConfer,
  aape,
  durbinWatson,
  forecastingIndex,
  ame,
  mad,
  re,
  rms,
  eoqLoss,
  cycleError,
  cycleDeviation,
  cycleCv,
  cycleRe,
  acceptableForecast,
  costError,
  forecastCost,
  demandCost,
  fillRate,
  stockValue,
  unitsFilled,
  unitsDemanded,
  cycleService,
  stockHeld,
];
