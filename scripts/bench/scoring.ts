/** `node scoring.js FILE SPEC...`: the reference job's forecasting and scoring on one thread, timed from cold. */

import { readDemand } from '../../datasets/read/read-demand.ts';
import { compare } from '../../runner/advice/compare/compare.ts';

const [file, ...specs] = process.argv.slice(2);
const { panel } = await readDemand(file);
const began = performance.now();
const { summary } = await compare(panel, { horizon: 3, origins: 24, candidates: specs, scoreBy: ['mae'], workers: 1 });
const seconds = (performance.now() - began) / 1000;
console.log(JSON.stringify({ means: summary.map(({ value }) => value), seconds, items: panel.ids.length }));
