import type { Metric } from '../../../metrics/metric.ts';
import type { Technique } from '../../../techniques/technique.ts';

/** A module of the user's own techniques and metrics. */
export interface Plugin {
  /** The file's name, without its folder. */
  readonly name: string;
  /** Of this file alone, not of what it imports. */
  readonly sha256: string;
  /** From which a worker thread loads it. */
  readonly path: string;
  readonly techniques: readonly Technique[];
  readonly metrics: readonly Metric[];
}
