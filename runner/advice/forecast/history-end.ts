import { type Panel, seriesOf } from '../../../datasets/panel.ts';
import { commonest } from '../../backtest/teacher.ts';

/** The place after the last period that is not missing. An item is forecast from there. */
export function historyEnd(series: Float64Array): number {
  let end = series.length;
  while (end > 0 && Number.isNaN(series[end - 1])) end--;
  return end;
}

/** The periods that most items have after their history, as where only a driver is planned for them. */
export function usualTail(panel: Panel): number {
  return commonest(panel.ids.length, (item) => {
    const series = seriesOf(panel, item);
    return series.length - historyEnd(series);
  });
}
