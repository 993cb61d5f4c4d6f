import { createRequire } from 'node:module';
import type seedrandom from 'seedrandom';

let generator: typeof seedrandom.alea | undefined;

/** The package's own entry would load seven generators, in every command. */
function alea(seed: string): Random {
  generator ??= createRequire(import.meta.url)('seedrandom/lib/alea.js') as typeof seedrandom.alea;
  return generator(seed);
}

/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** The stream that belongs to a path such as seed, study, dataset, replicate and item. */
export function randomStream(...path: readonly (string | number)[]): Random {
  return alea(path.join('\u0000'));
}

/** Numbered streams under one path. Seeding takes time in proportion to the seed, so the path is shortened first. */
export function randomStreams(...path: readonly (string | number)[]): (member: number) => Random {
  const root = randomStream(...path);
  const key = String.fromCharCode(...Array.from({ length: 5 }, () => root() * 2 ** 12));
  return (member) => alea(key + member.toString(36));
}
