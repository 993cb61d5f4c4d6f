import type { Rig } from './rig.ts';

export interface Allowances {
  /** The greatest forecast, as a multiple of the greatest demand seen; 100 if absent. */
  readonly ceiling?: number;
  /** How far a distribution's means may lie from the forecasts, as a share. For one that is simulated or approximated. */
  readonly tolerance?: number;
}

/** By what a technique must do. Each throws where it does not. */
export type Clauses = Readonly<Record<string, (rig: Rig, allowances: Allowances) => void>>;

function shown(value: unknown): string {
  return JSON.stringify(value, (_, each) => (typeof each === 'number' && !Number.isFinite(each) ? String(each) : each));
}

export function requireThat(isMet: boolean, found: unknown, when: string): void {
  if (!isMet) throw new Error(`It gives ${shown(found)} ${when}.`);
}

export function requireSame(found: unknown, expected: unknown, when: string): void {
  requireThat(shown(found) === shown(expected), found, `${when}, and otherwise ${shown(expected)}`);
}

/** The tolerance is relative, and absolute for values below 1. */
export function requireClose(
  found: readonly number[],
  expected: readonly number[],
  when: string,
  tolerance: number = 1e-9,
): void {
  const isClose = found.every(
    (value, at) => Math.abs(value - expected[at]) <= tolerance * Math.max(1, Math.abs(expected[at])),
  );
  requireThat(isClose, found, `${when}, in place of ${shown(expected)}`);
}
