import type { Effect } from '../runner/results/study-results.ts';

/** Anything smaller is floating-point residue rather than a result. */
const NEGLIGIBLE = 1e-12;
const formatters: Map<number, Intl.NumberFormat> = new Map();

/** Rounds as the decimal reads (1.005 to 1.01), and leaves four digits ungrouped so that years stay years. */
export function fixed(value: number, decimals: number): string {
  let formatter = formatters.get(decimals);
  if (!formatter) {
    formatter = new Intl.NumberFormat('en-GB', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      useGrouping: 'min2',
      signDisplay: 'negative',
    });
    formatters.set(decimals, formatter);
  }
  return formatter.format(value);
}

function decimalsFor(value: number, significant: number): number {
  if (!Number.isFinite(value) || Math.abs(value) < NEGLIGIBLE) return 0;
  return Math.max(0, significant - 1 - Math.floor(Math.log10(Math.abs(value))));
}

/** The fewest decimals, up to `most`, that show every value exactly. */
function decimalsNeeded(values: readonly number[], most: number): number {
  for (let decimals = 0; decimals < most; decimals++) {
    if (values.every((value) => Math.abs(value - Number(value.toFixed(decimals))) < NEGLIGIBLE)) return decimals;
  }
  return most;
}

export function formatNumber(value: number, significant = 4): string {
  const size = Math.abs(value);
  if (Number.isFinite(size) && (size >= 1e12 || (size >= NEGLIGIBLE && size < 1e-4))) return value.toExponential(1);
  return fixed(value, decimalsNeeded([value], decimalsFor(value, significant)));
}

/** True of "p adjusted" and "Holm p", but not of "groups with p below 0.05". */
export function namesP(name: string): boolean {
  return /^p(?:$|[\s_(,-]|[A-Z]|value)|[\s_(-]p(?:[ _-]?value)?\)?$/.test(name);
}

export function formatP(p: number): string {
  return p < 0.0001 ? '< 0.0001' : fixed(p, Math.min(4, p === 1 ? 3 : decimalsFor(p, 3)));
}

/** One number of decimals for a whole column, so that its digits line up, unless its values are too unlike for that. */
export function columnFormat(values: readonly number[], significant = 4): (value: number) => string {
  const sizes = values
    .map(Math.abs)
    .filter((size) => size >= NEGLIGIBLE && Number.isFinite(size))
    .sort((a, b) => a - b);
  const typical = sizes[sizes.length >> 1] ?? 0;
  const decimals = decimalsNeeded(sizes, decimalsFor(typical, typical < 1 ? significant - 1 : significant));
  return (value: number): string => {
    const tooFine = decimalsNeeded([value], decimalsFor(value, 2)) > decimals + 1;
    const vanishes = Math.abs(value) >= NEGLIGIBLE && Math.abs(value) < 10 ** -decimals;
    const tooLarge = Math.abs(value) >= 1000 * typical && Math.abs(value) >= 1000;
    if (tooLarge || decimals > 6) return formatNumber(value, significant);
    return tooFine || vanishes ? formatNumber(value, 2) : fixed(value, decimals);
  };
}

/** For a column whose author has said how many decimals matter. */
export function decimalFormat(values: readonly number[], most: number): (value: number) => string {
  const decimals = decimalsNeeded(values, most);
  return (value: number): string => fixed(value, decimals);
}

/** Our value, to the decimals of the printed one and up to `extra` more, so that the two can be compared by eye. */
export function formatBeside(value: number, published: string, extra: number): string {
  const printed = Math.min(12, /\.(\d+)/.exec(published)?.[1].length ?? 0);
  if (Math.abs(value) >= NEGLIGIBLE && Math.abs(value) < 10 ** -(printed + extra)) return formatNumber(value, 2);
  const most = Math.min(printed + extra, decimalsFor(value, 3 + extra));
  return fixed(value, printed === 0 && Number.isInteger(value) ? 0 : Math.max(printed, most));
}

export function formatShare(share: number): string {
  if (share > 0.99 && share < 1) return 'over 99%';
  return share > 0 && share < 0.01 ? 'under 1%' : `${fixed(100 * share, 0)}%`;
}

export interface EffectView {
  readonly label: string;
  readonly value: string;
  readonly interval?: string;
}

export function formatEffect({ label, value, interval, unit = '' }: Effect): EffectView {
  const isP = namesP(label) && value >= 0 && value <= 1;
  const format = isP ? formatP : columnFormat([value, ...(interval ?? [])], 3);
  return { label, value: format(value) + unit, interval: interval?.map(format).join(' to ') };
}

export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${fixed(n, 0)} ${n === 1 ? noun : plural}`;
}

/** Leaves a symbol such as p or α as it is. */
export function capitalised(text: string): string {
  return text.replace(/^(?:[a-z](?=[a-z])|a(?= ))/, (letter) => letter.toUpperCase());
}
