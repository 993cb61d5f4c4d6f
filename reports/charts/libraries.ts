/** The libraries that draw a chart, from the single-file builds that they ship: these load in a quarter of the time. */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as Vega from 'vega';
import type * as VegaLite from 'vega-lite';

const require = createRequire(import.meta.url);

/** Vega's packages declare their files to be ES modules, so Node would not load these as the CommonJS that they are. */
function loadBuild<Library>(name: string, dependency?: object): Library {
  const filename = join(dirname(require.resolve(name)), `${name}.min.js`);
  const exports = {};
  const run = compileFunction(readFileSync(filename, 'utf8'), ['exports', 'module', 'require'], { filename });
  run(exports, { exports }, () => dependency);
  return exports as Library;
}

interface ChartLibraries {
  readonly vega: typeof Vega;
  readonly vegaLite: typeof VegaLite;
}

let charts: ChartLibraries | undefined;

export function chartLibraries(): ChartLibraries {
  if (!charts) {
    const vega = loadBuild<typeof Vega>('vega');
    charts = { vega, vegaLite: loadBuild('vega-lite', vega) };
  }
  return charts;
}
