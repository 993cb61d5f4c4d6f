export interface QuantileHeading {
  /** Empty where the heading is a level alone. */
  readonly source: string;
  readonly level: number;
}

const NUMBER = '\\d*[.,]?\\d+';
/** statsforecast's `Model-lo-90` is the lower end of the central 90%. */
const INTERVAL_END = new RegExp(`^(?:(.*?)[-_ .])?(lo|hi|lower|upper)[-_ .]?(${NUMBER})%?$`, 'i');
/** One digit needs a separator, since `Plan Q1` is a quarter. */
const MARKED = new RegExp(`^(?:(.*?)[-_ .])?(?:q|ql|quantile|p)(?:[-_ ]|(?!\\d$))(${NUMBER})%?$`, 'i');
const BARE = new RegExp(`^(0?[.,]\\d+|${NUMBER}(?= ?%$)) ?%?$`);
const MEDIAN = /^(?:(.*)-)?median$/i;

/** What a heading such as `ETS-hi-90`, `ETS-q0.95`, `P95` or `0.95` stands for; undefined for any other. */
export function quantileHeading(heading: string): QuantileHeading | undefined {
  const shareOf = (text: string): number => {
    const value = Number(text.replace(',', '.'));
    return value >= 1 || heading.endsWith('%') ? value / 100 : value;
  };
  const found = (source: string | undefined, level: number): QuantileHeading | undefined =>
    level > 0 && level < 1 ? { source: source ?? '', level: Number(level.toPrecision(12)) } : undefined;
  const end = INTERVAL_END.exec(heading);
  if (end) return found(end[1], 0.5 + (/^l/i.test(end[2]) ? -0.5 : 0.5) * shareOf(end[3]));
  const marked = MARKED.exec(heading);
  if (marked) return found(marked[1], shareOf(marked[2]));
  const bare = BARE.exec(heading);
  if (bare) return found('', shareOf(bare[1]));
  const median = MEDIAN.exec(heading);
  return median ? found(median[1], 0.5) : undefined;
}
