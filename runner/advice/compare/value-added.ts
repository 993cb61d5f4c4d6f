/** What forecasts made elsewhere add over the built-in techniques. */

import { HINDSIGHT_CAVEAT } from '../../backtest/candidate.ts';
import { type Evaluation, isYardstick, type MetricScores, type TechniqueScores } from './evaluation.ts';
import { type Lead, leadsAmong, type Ranking } from './ranking.ts';
import { code, percent, span } from './wording.ts';

export interface ValueAdded {
  readonly source: string;
  readonly over: string;
  readonly benchmark: 'naive' | 'best built-in';
  /** The per cent by which the source's score is better; negative where it is worse. */
  readonly lead: Lead;
}

export function valueAdded(evaluation: Evaluation, measure: MetricScores, { standings }: Ranking): ValueAdded[] {
  const ranked = standings.flatMap(({ technique }) => measure.entries.filter((entry) => entry.technique === technique));
  const isSource = ({ candidate }: TechniqueScores): boolean => candidate.source !== undefined;
  const builtIn = ranked.filter((entry) => !isSource(entry) && !isYardstick(entry.technique));
  const benchmarks = [
    ['naive', builtIn.find(({ candidate }) => candidate.spec === 'naive')],
    ['best built-in', builtIn[0]],
  ] as const;
  const { leadOf } = leadsAmong(evaluation, measure, measure.items);
  return ranked.filter(isSource).flatMap((source) =>
    benchmarks.flatMap(([benchmark, rival]) => {
      const lead = rival && leadOf(measure.entries.indexOf(source), measure.entries.indexOf(rival));
      return rival && lead ? [{ source: source.technique, over: rival.technique, benchmark, lead }] : [];
    }),
  );
}

function inWords({ over, benchmark, lead }: ValueAdded): string {
  const rival = benchmark === 'naive' ? code(over) : `the best built-in technique, ${code(over)}`;
  if (lead.value === 0) return `level with ${rival}`;
  const [side, sized] =
    lead.value > 0 ? ['better', lead] : ['worse', { value: -lead.value, low: -lead.high, high: -lead.low }];
  const interval = span(sized, percent);
  const evidence = `${interval && `95% interval ${interval}; `}${lead.isReal ? 'real' : 'could be chance'}`;
  return `${percent(sized.value)} ${side} than ${rival} (${evidence})`;
}

export function valueAddedInWords(added: readonly ValueAdded[]): string[] {
  const gains = [...new Set(added.map(({ source }) => source))].map(
    (source) =>
      `${code(source)} is ${added
        .filter((each) => each.source === source)
        .map(inWords)
        .join(', and ')}.`,
  );
  return [...gains, HINDSIGHT_CAVEAT];
}
