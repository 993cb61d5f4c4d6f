import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seriesOf } from '../../datasets/panel.ts';
import { readDemand } from '../../datasets/read/read-demand.ts';

// DuckDB wrote each fixture, with dictionary encoding and its own compression, from:
//   select 'P' || (i % 50) as unique_id, date '2020-01-01' + interval (i // 50) month as ds,
//          (i % 7)::bigint as y, (i % 50 + 0.5)::decimal(9, 2) as price from range(1200) r(i)
test.each(['snappy', 'zstd', 'brotli', 'lz4'])("another program's Parquet, with %s", async (codec) => {
  const { panel } = await readDemand(join(import.meta.dirname, 'fixtures', `${codec}.parquet`));
  expect([panel.ids.length, panel.periods[0], panel.periods.at(-1)]).toEqual([50, '2020-01', '2021-12']);
  const item = panel.ids.indexOf('P3');
  expect([...seriesOf(panel, item)]).toEqual(Array.from({ length: 24 }, (_, month) => (3 + 50 * month) % 7));
  expect(panel.attributes.get('price')[item]).toBe(3.5);
});
