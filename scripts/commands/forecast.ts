import type { ReadOptions } from '../../datasets/read/options.ts';
import { counted } from '../../datasets/read/wording.ts';
import { forecast } from '../../runner/advice/forecast/forecast.ts';
import { type ForecastOptions, planForecast } from '../../runner/advice/forecast/plan.ts';
import { backtestLevels } from '../../runner/advice/forecast/stock-outs.ts';
import { gathered } from '../../runner/results/gathered.ts';
import { readAloud } from '../cli/demand-file.ts';
import { terminalProgress } from '../cli/progress.ts';
import { notice, printChunks } from '../cli/terminal.ts';
import { levelLines, quantileLines } from '../forecast/csv.ts';
import { Remarks, stockOutLine } from '../forecast/remarks.ts';

export async function forecastFile(
  file: string,
  flags: ReadOptions & ForecastOptions & { readonly backtest?: boolean },
): Promise<void> {
  const plan = planForecast(flags);
  const { spec, horizon, serviceLevel, quantiles } = plan;
  const { panel, leadTime } = await readAloud(file, flags);
  const options = { ...flags, leadTime, onProgress: terminalProgress() };
  const remarks = new Remarks(plan);
  const rows = remarks.collect(forecast(panel, options));
  if (quantiles) {
    notice(`Forecasting each period's quantiles by ${spec}. For stock levels, leave out --quantiles.`);
    await printChunks(gathered(quantileLines(rows, panel, horizon, quantiles)));
  } else {
    const fallback = panel.attributes.has('lead-time') ? "the file's lead times" : 'the horizon as the lead time';
    const cover = leadTime === undefined ? fallback : `a lead time of ${counted(leadTime, 'period')}`;
    notice(`Forecasting by ${spec}, with ${cover} and a service level of ${serviceLevel}.`);
    await printChunks(gathered(levelLines(rows, horizon)));
  }
  for (const line of remarks.lines()) notice(line);
  if (!quantiles && flags.backtest !== false) {
    notice(stockOutLine(backtestLevels(panel, options), serviceLevel, remarks.hasNormalLevels));
  }
}
