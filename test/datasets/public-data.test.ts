import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { publicDatasets } from '../../datasets/public/catalogue.ts';
import { findPublicFile } from '../../datasets/public/locate.ts';
import { describePanel } from '../../datasets/read/describe.ts';
import { readDemand } from '../../datasets/read/read-demand.ts';

const directory = process.env.HINDCAST_DATA_DIR ?? '';

// Counts and totals are those that the files' publishers give, or that were counted without this reader.
const FACTS = {
  carparts: { items: 2674, periods: 51, total: 66194, missing: 6122, first: '1998-01', last: '2002-03' },
  raf: { items: 5000, periods: 84, total: 605764, first: '1996-01', attributes: ['price', 'lead-time', 'DESCRIPTION'] },
  'raf-demand': { items: 5000, periods: 84, total: 605764 },
  auto: { items: 3000, periods: 24 },
  man: { items: 3451, periods: 150, frequency: 'weekly', attributes: expect.arrayContaining(['price', 'lead-time']) },
  'monash-carparts': { items: 2674, periods: 51, total: 66194, missing: 0 },
  hospital: { items: 767, periods: 84 },
  'm3-monthly': { items: 1428, shortest: 66, longest: 144 },
};

test('every entry is pinned to a commit and a hash, and has a credit', () => {
  expect(publicDatasets.map(({ id }) => id)).toEqual(Object.keys(FACTS));
  for (const { url, sha256, credit } of publicDatasets) {
    expect(`${url} ${sha256} ${credit}`).toMatch(/^https:\S+\/[0-9a-f]{40}\/\S+ [0-9a-f]{64} \w/);
  }
});

describe.skipIf(!directory)('the public data', () => {
  const pathOf = async (id: string) => (await findPublicFile(id)) ?? expect.fail(`${id} is not in ${directory}`);

  test.each(publicDatasets)(
    '$id has its counts, with no options and with those of the catalogue',
    async ({ id, read }) => {
      const path = await pathOf(id);
      expect(describePanel((await readDemand(path)).panel)).toMatchObject(FACTS[id]);
      expect(describePanel((await readDemand(path, read)).panel)).toMatchObject({ frequency: 'monthly', ...FACTS[id] });
    },
  );

  test('the RAF workbook has the demand of the CSV, one price of 0 and 627 lead times of 0', async () => {
    const [book, csv] = [await readDemand(await pathOf('raf')), await readDemand(await pathOf('raf-demand'))];
    expect(book.panel.values.join() === csv.panel.values.join()).toBe(true);
    const zeros = (name: string) => [...(book.panel.attributes.get(name) ?? [])].filter((value) => value === 0).length;
    expect([zeros('price'), zeros('lead-time')]).toEqual([1, 627]);
  });

  test.for([
    ['champagne_footer.csv', { items: 1, periods: 105, total: 499921 }],
    ['norway_car_sales_long.csv', { items: 65, periods: 120, total: 1334179 }],
    // The file's own grand total. Its cells are rounded, so they add up only to within a few units.
    ['biodiesel_sales_semicolon.csv', { items: 25, periods: 8, total: expect.closeTo(3692308, -1) }],
  ] as const)('messy/%s has its counts', async ([file, facts], { skip }) => {
    const path = join(directory, 'messy', file);
    skip(!existsSync(path));
    expect(describePanel((await readDemand(path)).panel)).toMatchObject(facts);
  });
});
