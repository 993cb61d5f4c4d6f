import type { Measurement } from './measure.ts';

/** A line of the benchmark's table. */
export interface Row {
  readonly work: string;
  readonly measured: string;
  readonly memory?: string;
  readonly target: string;
  /** Absent where it could not be measured, and `measured` says why. */
  readonly met?: boolean;
}

/** Given a folder that it may fill. */
export type Benchmark = (scratch: string) => Promise<Row[]>;

export const NO_DATA = 'needs the public data: run `hindcast fetch`, or set HINDCAST_DATA_DIR';

export function seconds(value: number): string {
  return `${value >= 100 ? value.toFixed(0) : value.toPrecision(3)} s`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

export function times(ratio: number): string {
  return `**${ratio.toFixed(ratio >= 100 ? 0 : 2)} times**`;
}

/** A job that may take `mostTimes` as long as its yardstick. */
export function against(ours: Measurement, bare: Measurement, mostTimes: number): Omit<Row, 'work' | 'target'> {
  const ratio = ours.seconds / bare.seconds;
  return {
    measured: `${seconds(ours.seconds)} against ${seconds(bare.seconds)}: ${times(ratio)}`,
    memory: `${megabytes(ours.peakBytes)} against ${megabytes(bare.peakBytes)}`,
    met: ratio <= mostTimes,
  };
}
