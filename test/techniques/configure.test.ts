import { expect, test } from 'vitest';
import { InputError } from '../../datasets/input-error.ts';
import { configureTechnique, findByName } from '../../techniques/configure.ts';
import { parameter, readSettings } from '../../techniques/parameters.ts';
import { techniques } from '../../techniques/registry.ts';
import { parseSpec } from '../../techniques/spec.ts';
import { defineTechnique } from '../../techniques/technique.ts';
import { configure, itemOf } from './support.ts';

const parameters = {
  size: parameter.integer('Required.', { max: 9 }),
  share: parameter.fraction('Has a default.', 0.5),
  mode: parameter.either(parameter.choice('A word or a number.', ['a', 'b']), parameter.number('')),
  names: parameter.optional(parameter.list(parameter.name('Optional.'))),
};
const read = (text: string) => readSettings(parseSpec(text), parameters, () => undefined);

test('defaults fill what a spec leaves out, and a 0 is not left out', () => {
  expect(read('x(size=3)')).toEqual({ size: 3, share: 0.5, mode: 'a' });
  expect(read('x(size=0, share=0, mode=0, names=[p])')).toEqual({ size: 0, share: 0, mode: 0, names: ['p'] });
});

test('a required parameter is asked for', () => {
  expect(() => read('x')).toThrow('x needs size: a whole number of 9 or less. Write x(size=…).');
});

test.each([
  ['crostn', /Unknown technique "crostn".*"croston"/],
  ['combination(of=[ses, nave])', /Unknown technique "nave".*"naive"/],
  ['ses(alpah=0.1)', /ses has no parameter "alpah".*"alpha"/],
  ['naive(alpha=0.1)', 'It takes none.'],
  ['ses(alpha=1.5)', 'In ses, alpha must be a number from 0 to 1, not 1.5.'],
  ['ses(init=fit)', 'must be one of first, mean, zero, or a number, not fit.'],
  ['ses(init=1e999)', 'not Infinity'],
  ['moving-average(window=2.5)', 'a whole number of 1 or more'],
  ['weighted-moving-average(weights=[])', 'a list in square brackets'],
  ['weighted-moving-average(weights=[0, 0])', 'not all 0'],
  ['arima(order=[1, 1])', 'three whole numbers'],
  ['winters(seasonality=both)', 'one of multiplicative, additive'],
  ['per-driver(of=3)', 'of must be a technique'],
])('%s is refused', (spec, message) => {
  expect(() => configure(spec)).toThrow(InputError);
  expect(() => configure(spec)).toThrow(message);
});

test('a wrapper lists its parts, and needs what they need', () => {
  const wrapper = configure('combination(of=[tracked(of=ses), seasonal-naive, moving-average(window=5)])');
  const names = wrapper.parts.map(({ name }) => name);
  expect(names).toEqual(['combination', 'tracked', 'ses', 'seasonal-naive', 'moving-average']);
  expect([wrapper.minimumHistory(12), wrapper.minimumHistory(4)]).toEqual([12, 5]);
  expect([wrapper.needsEveryPeriod, configure('combination').needsEveryPeriod]).toEqual([true, false]);
});

test('a later technique replaces an earlier one of its name, inside wrappers too', () => {
  const own = defineTechnique({ name: 'ses', summary: 'Never applies.', parameters: {}, start: () => 'it is ours' });
  const known = [...techniques, own];
  expect(findByName('technique', 'ses', known)).toBe(own);
  expect(configureTechnique(parseSpec('per-driver'), known).start(itemOf({}))).toBe('it is ours');
});
