import seedrandom from 'seedrandom';

/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** The stream that belongs to a path such as seed, study, dataset, replicate and item. */
export function randomStream(...path: readonly (string | number)[]): Random {
  return seedrandom.alea(path.join('\u0000'));
}

/** Numbered streams under one path. Seeding takes time in proportion to the seed, so the path is shortened first. */
export function randomStreams(...path: readonly (string | number)[]): (member: number) => Random {
  const root = randomStream(...path);
  const key = String.fromCharCode(...Array.from({ length: 5 }, () => root() * 2 ** 12));
  return (member) => seedrandom.alea(key + member.toString(36));
}
