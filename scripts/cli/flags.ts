import { InvalidArgumentError, Option } from 'commander';
import { READ_OPTIONS, type ReadOption } from '../../datasets/read/options.ts';

const MOST_WORKERS = 256;
export const MOST_COUNT = 100_000;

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

/** The program loads the files before the command runs, which finds them in its flags as `plugins`. */
export function pluginFlag(): Option {
  return new Option('--plugin <file>', 'an ES module of your own techniques and metrics (repeatable)').argParser<
    string[]
  >((file, earlier) => repeated(notEmpty(file), earlier));
}

export function decimalNumber(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of 0 or more, with a point before any decimals.');
}

export function decimalNumbers(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...text.split(',').map((part) => decimalNumber(part.trim()))];
}

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function readFlag({ flag, kind, choices, summary }: ReadOption): Option {
  const option = new Option(
    `--${flag} <${kind === 'integer' ? 'n' : 'value'}>`,
    kind === 'list' ? `${summary} (repeatable)` : summary,
  );
  if (choices) option.choices(choices);
  if (kind === 'list') option.argParser<string[]>(repeated);
  if (kind === 'integer') option.argParser(wholeNumber(0, MOST_COUNT));
  return option.helpGroup('Reading the file (each is worked out unless given):');
}

export function readFlags(): Option[] {
  return READ_OPTIONS.map(readFlag);
}
