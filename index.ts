/** The library. Whatever is exported here keeps working in every later release. */

export { type ForecastsFile, readForecasts } from './datasets/forecasts/read-forecasts.ts';
export { InputError } from './datasets/input-error.ts';
export { createPanel, type Frequency, type Panel, type PanelOptions, seriesOf } from './datasets/panel.ts';
export type { ReadOptions } from './datasets/read/options.ts';
export { type Decision, type DemandFile, readDemand } from './datasets/read/read-demand.ts';
export { defineMetric, type Forecasts, type Metric } from './metrics/metric.ts';
export { dieboldMariano } from './metrics/significance/diebold-mariano.ts';
export { type FriedmanResult, friedman } from './metrics/significance/friedman.ts';
export { holm } from './metrics/significance/holm.ts';
export { criticalDifference } from './metrics/significance/nemenyi.ts';
export type { EffectSize, TestResult } from './metrics/significance/result.ts';
export { signTest, signTestOfCounts } from './metrics/significance/sign.ts';
export { oneSampleT, pairedT, pooledT, welchT } from './metrics/significance/t.ts';
export { wilcoxonSignedRank } from './metrics/significance/wilcoxon.ts';
export { rebuildReport, writeReport, writeStandaloneReport } from './reports/site.ts';
export { type Comparison, compare } from './runner/advice/compare/compare.ts';
export type { CompareOptions } from './runner/advice/compare/plan.ts';
export { comparisonResults } from './runner/advice/compare/report.ts';
export { forecast, type ItemForecast } from './runner/advice/forecast/forecast.ts';
export type { ForecastOptions } from './runner/advice/forecast/plan.ts';
export { backtestLevels, type StockOuts } from './runner/advice/forecast/stock-outs.ts';
export { loadPlugins } from './runner/backtest/plugins/load.ts';
export type { Plugin } from './runner/backtest/plugins/plugin.ts';
export { findDrift, writeBaseline } from './runner/results/baseline.ts';
export type { Claim, Evidence, StudyResults, StudyRun, Verdict } from './runner/results/study-results.ts';
export { type RunOptions, runStudies, validateStudy } from './runner/run-study.ts';
export { bundledStudies } from './runner/study/file/load.ts';
export { type ContractCheck, type ContractOptions, techniqueContract } from './techniques/contract/contract.ts';
export {
  holtLeadTimeFactor,
  leadTimeBound,
  leadTimeFactor,
  orderUpToLevel,
  traditionalFactor,
} from './techniques/lead-time.ts';
export { parameter } from './techniques/parameters.ts';
export {
  defineTechnique,
  type Forecaster,
  type ItemContext,
  type Past,
  type Technique,
} from './techniques/technique.ts';
