import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { labelsFrom } from '../../datasets/calendar.ts';
import { randomStream } from '../../datasets/random.ts';
import { gathered } from '../../runner/results/gathered.ts';

export const MONTHS = 60;
const FIRST_MONTH = 2020 * 12;

/** Synthetic parts, mostly sparse. Each has a price, a chance of demand in a month and a mean size of demand. */
function* lines(items: number): Generator<string> {
  const random = randomStream('bench');
  yield `part,price,${labelsFrom(FIRST_MONTH, MONTHS, 'monthly')}\n`;
  for (let item = 1; item <= items; item++) {
    const [chance, size] = [0.05 + 0.9 * random() ** 2, 30 ** random()];
    let line = `P${item},${(1000 ** random()).toFixed(2)}`;
    for (let month = 0; month < MONTHS; month++) {
      line += random() < chance ? `,${Math.ceil(-size * Math.log(1 - random()))}` : ',0';
    }
    yield `${line}\n`;
  }
}

/** Writes a CSV of synthetic demand, and returns its path. */
export async function writeCatalogue(folder: string, items: number): Promise<string> {
  const path = join(folder, `synthetic-${items}.csv`);
  await writeFile(path, gathered(lines(items)));
  return path;
}
