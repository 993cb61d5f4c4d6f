import type { Panel } from '../../datasets/panel.ts';
import type { Engine } from '../backtest/engine.ts';
import { scorePanel } from '../backtest/score-panel.ts';
import type { ScoreJob } from '../backtest/scorer.ts';
import type { Scores } from '../backtest/scores.ts';

interface Scored {
  readonly metrics: readonly string[];
  readonly scores: readonly Scores[];
}

/** A reading seldom touches every technique of an experiment, so each technique's scores are kept for the next. */
export class ScoreCache {
  private readonly byPanel: WeakMap<Panel, Map<string, Scored>> = new WeakMap();

  /** As `scorePanel`. `later` names metrics that other readings will want, which are scored from the same forecasts. */
  async scores(
    panel: Panel,
    job: ScoreJob,
    later: readonly string[],
    label: string,
    engine: Engine,
  ): Promise<Scores[][]> {
    const known = this.byPanel.get(panel) ?? new Map<string, Scored>();
    this.byPanel.set(panel, known);
    const { window, tuning = ['honest'], tuneBy = job.metrics[0], ...origins } = job.protocol;
    const design = JSON.stringify([origins, tuning, tuning[0] !== 'sweep' && tuneBy]);
    const keys = job.candidates.map((candidate) => `${design} ${candidate.window ?? window} ${candidate.spec}`);
    const lacking = [...keys.keys()].filter(
      (place) => !job.metrics.every((metric) => known.get(keys[place])?.metrics.includes(metric)),
    );
    if (lacking.length > 0) {
      const metrics = [...new Set([...job.metrics, ...later])];
      const candidates = lacking.map((place) => job.candidates[place]);
      const made = await scorePanel(panel, { ...job, candidates, metrics }, label, engine);
      for (const [index, place] of lacking.entries()) known.set(keys[place], { metrics, scores: made[index] });
    }
    return keys.map((key) => pick(known.get(key) as Scored, job.metrics));
  }
}

function pick({ metrics, scores }: Scored, wanted: readonly string[]): Scores[] {
  const places = wanted.map((metric) => metrics.indexOf(metric));
  return scores.map((each) => ({
    ...each,
    values: places.map((place) => each.values[place]),
    causes: places.map((place) => each.causes[place]),
  }));
}
