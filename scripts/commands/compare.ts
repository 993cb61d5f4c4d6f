import { join } from 'node:path';
import type { Decision } from '../../datasets/read/read-demand.ts';
import type { Render } from '../../reports/study-page.ts';
import { type Comparison, compare } from '../../runner/advice/compare/compare.ts';
import { checkedSpecs } from '../../runner/advice/compare/plan.ts';
import { workersOf } from '../../runner/backtest/engine.ts';
import { describePlugins } from '../../runner/backtest/methods.ts';
import type { Plugin } from '../../runner/backtest/plugins/plugin.ts';
import { idFromName, RESULTS } from '../../runner/results/names.ts';
import { checkDestination, checkReplaceable } from '../../runner/results/ownership.ts';
import { nameOf, readAloud } from '../cli/demand-file.ts';
import type { DemandAndForecasts, ForecastFlags } from '../cli/forecast-files.ts';
import { terminalProgress } from '../cli/progress.ts';
import { notice, printJson } from '../cli/terminal.ts';

interface CompareFlags extends ForecastFlags {
  readonly horizon?: number;
  readonly origins?: number;
  readonly technique?: readonly string[];
  readonly serviceLevel?: number;
  readonly saveForecasts?: string;
  readonly metric?: readonly string[];
  readonly workers?: number;
  readonly plugins?: readonly Plugin[];
  readonly json?: boolean;
  readonly out?: string;
}

/** From here, scoring takes as long as a thread needs to get ready to draw the page. */
const MANY_VALUES = 100_000;

/** The currency that the heading of the prices names, as in `Price (£)`. */
function currencyIn(decisions: readonly Decision[]): string | undefined {
  const heading = decisions.find(({ option }) => option === 'price-column')?.value ?? '';
  return /\p{Sc}|\b(?:EUR|USD|GBP|CHF)\b/u.exec(heading)?.[0].replace(/^\w+$/, '$& ');
}

/** What `--json` adds for a service level, or for forecasts made elsewhere. */
async function adviceOf(comparison: Comparison): Promise<object> {
  const { plan, setup } = comparison.contest;
  if (plan.serviceLevel === undefined && !plan.sources) return {};
  const { findings, ranking, stock, valueAdded } = await comparison.answer();
  return {
    advised: ranking?.advised.technique,
    findings,
    serviceLevel: plan.serviceLevel,
    stock: stock?.standings,
    cells: setup.coverage,
    valueAdded,
  };
}

export async function compareFile(file: string, flags: CompareFlags): Promise<void> {
  const { horizon, origins, workers, plugins, json, out = join('out', 'compare', idFromName(nameOf(file))) } = flags;
  const onProgress = terminalProgress();
  const options = {
    horizon,
    origins,
    workers,
    plugins,
    candidates: flags.technique,
    scoreBy: flags.metric,
    serviceLevel: flags.serviceLevel,
    leadTime: flags.leadTime,
    onProgress,
  };
  checkedSpecs(options);
  if (json && flags.out) notice('With --json no report is written, so --out is not used.');
  if (!json) {
    checkDestination(out, []);
    checkReplaceable(out, [RESULTS]);
  }
  const { saveForecasts } = flags;
  const files =
    flags.forecasts || flags.forecastColumn || saveForecasts ? await import('../cli/forecast-files.ts') : undefined;
  if (saveForecasts) files?.checkSavable(saveForecasts);
  const demand: DemandAndForecasts = await (files?.readWithForecasts ?? readAloud)(file, flags);
  const { panel, decisions, leadTime, forecasts, remarks } = demand;
  async function compared(): Promise<Comparison> {
    const comparison = await compare(panel, { ...options, leadTime, forecasts, currency: currencyIn(decisions) });
    if (saveForecasts) await files?.saveForecasts(saveForecasts, comparison.contest);
    for (const note of comparison.notes) notice(note.replaceAll('`', ''));
    return comparison;
  }
  async function report(render?: Render): Promise<void> {
    const comparison = await compared();
    await (await import('../cli/present.ts')).present(comparison, { file, flags, decisions, remarks, out }, render);
  }
  if (!json) {
    const hasThread = panel.values.length >= MANY_VALUES && workersOf(options) > 1;
    return hasThread ? (await import('../../reports/page-thread.ts')).withPageThread(report) : report();
  }
  const comparison = await compared();
  const { summary, exclusions, notes, contest } = comparison;
  const { plan } = contest;
  const tests = await comparison.tests();
  printJson({
    items: panel.ids.length,
    horizon: plan.horizon,
    origins: plan.origins,
    summary,
    tests,
    exclusions,
    notes,
    decisions,
    ...(await adviceOf(comparison)),
    plugins: describePlugins(contest.methods),
  });
}
