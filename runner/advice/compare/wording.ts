import type { Estimate } from './ranking.ts';

/** Four significant digits, and no exponent for a large number. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return '–';
  return value === 0 || Math.abs(value) >= 1000 ? value.toFixed(0) : value.toPrecision(4);
}

export function percent(value: number): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  return `${size < 0.005 ? '0' : value.toFixed(size < 1 ? 2 : size < 100 ? 1 : 0)}%`;
}

/** Such as `1.2% to 3.4%`; empty where there is no interval. */
export function span({ low, high }: Estimate, format: (value: number) => string): string {
  return Number.isNaN(low + high) ? '' : `${format(low)} to ${format(high)}`;
}

export function withInterval(estimate: Estimate, format: (value: number) => string, after: string = ''): string {
  const interval = span(estimate, format);
  return `${format(estimate.value)}${after}${interval && ` (95% interval ${interval})`}`;
}

export function code(spec: string): string {
  return `\`${spec}\``;
}
