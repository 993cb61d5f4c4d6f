import { InvalidArgumentError, Option } from 'commander';

const MOST_WORKERS = 256;

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** An unset shell variable arrives as an empty word, which as a path would mean the working folder. */
export function notEmpty(text: string): string {
  if (text === '') throw new InvalidArgumentError('It cannot be empty.');
  return text;
}

export function workersFlag(): Option {
  return new Option('--workers <n>', 'the most threads for heavy work (default: one a core, up to 8)').argParser(
    wholeNumber(1, MOST_WORKERS),
  );
}

export function dataDirFlag(): Option {
  return new Option(
    '--data-dir <dir>',
    'the folder of public data (default: HINDCAST_DATA_DIR, else the cache)',
  ).argParser(notEmpty);
}
