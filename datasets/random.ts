import seedrandom from 'seedrandom';

/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** The stream that belongs to a path such as seed, study, dataset, replicate and item. */
export function randomStream(...path: readonly (string | number)[]): Random {
  return seedrandom.alea(path.join('\u0000'));
}
