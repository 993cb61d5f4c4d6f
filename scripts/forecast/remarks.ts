import { counted } from '../../datasets/read/wording.ts';
import { wilsonInterval } from '../../metrics/significance/wilson.ts';
import type { ItemForecast } from '../../runner/advice/forecast/forecast.ts';
import { TOLERANCE } from '../../runner/advice/forecast/notes.ts';
import type { ForecastPlan } from '../../runner/advice/forecast/plan.ts';
import type { StockOuts } from '../../runner/advice/forecast/stock-outs.ts';

/** Notes that differ only in a count of periods are one remark. */
const COUNT = /(?<=for |first |in |only )\d+/;

/** What the rows have in common, for the terminal: what was chosen, and the notes, with how many items have each. */
export class Remarks {
  /** Whether any level came from a normal curve. */
  hasNormalLevels = false;
  private readonly choices = new Map<string, number>();
  private readonly notes = new Map<string, number>();
  private readonly plan: ForecastPlan;

  constructor(plan: ForecastPlan) {
    this.plan = plan;
  }

  *collect(rows: Iterable<ItemForecast>): Generator<ItemForecast> {
    const tally = (counts: Map<string, number>, key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
    for (const row of rows) {
      if (row.technique !== this.plan.spec) tally(this.choices, row.technique);
      for (const note of row.note?.split('; ') ?? []) tally(this.notes, note);
      this.hasNormalLevels ||= !this.plan.calibrate && row.method !== undefined && row.method !== 'distribution';
      yield row;
    }
  }

  lines(): string[] {
    const chosen = [...this.choices].map(([choice, items]) => `${choice} for ${counted(items, 'item')}`);
    const groups = new Map<string, { items: number; counts: number[] }>();
    for (const [note, items] of this.notes) {
      const key = note.replace(COUNT, '#');
      const { items: others = 0, counts = [] } = groups.get(key) ?? {};
      groups.set(key, { items: items + others, counts: [...counts, Number(COUNT.exec(note)?.[0])] });
    }
    const notes = [...groups].map(([note, { items, counts }]) => {
      const range = [...new Set([Math.min(...counts), Math.max(...counts)])].join(' to ');
      return `${counted(items, 'item')}: ${Number.isNaN(counts[0]) ? note : note.replace('#', range)}.`;
    });
    return [...(chosen.length > 0 ? [`${this.plan.spec} chose ${chosen.join('; ')}.`] : []), ...notes];
  }
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

export function stockOutLine({ items, trials, stockOuts }: StockOuts, serviceLevel: number, isNormal: boolean): string {
  if (trials === 0) return 'The history is too short, or has too little demand, to backtest the levels.';
  const promised = 1 - serviceLevel;
  const found =
    `In a backtest of this file, such levels ran out ${percent(stockOuts / trials)} of the time, against ` +
    `${percent(promised)} promised: in ${stockOuts} of ${counted(trials, 'recent lead time')} of ${counted(items, 'item')}.`;
  const isTooOften = stockOuts > TOLERANCE * promised * trials && wilsonInterval(stockOuts, trials).low > promised;
  if (!isTooOften) return found;
  return `${found} That is too often: ${isNormal ? 'try --calibrate, or --technique auto' : 'ask for a higher service level'}.`;
}
