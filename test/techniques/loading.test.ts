import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { forecast } from './support.ts';

const loaded = () => Object.keys(createRequire(import.meta.url).cache).filter((path) => /@stdlib|ml-matrix/.test(path));

test('the registry loads no statistical package until a technique needs one', () => {
  expect(loaded()).toEqual([]);
  forecast('stepwise-regression', [1, 3, 2, 5, 4]);
  expect(loaded()).not.toEqual([]);
});
