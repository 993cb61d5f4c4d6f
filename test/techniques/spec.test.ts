import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../datasets/input-error.ts';
import { expandGrids, formatSpec, parseSpec, range, type SpecValue } from '../../techniques/spec.ts';

const expanded = (text: string) => expandGrids(parseSpec(text)).map(({ value }) => formatSpec(value));

describe('parseSpec', () => {
  test('reads numbers, words, quoted text, lists and nested specs', () => {
    const { name, settings } = parseSpec(' a-b ( n = -1.5e2, word=first, text="flying hours", of=[x, y(k=.5)] ) ');
    expect(name).toBe('a-b');
    expect(Object.fromEntries(settings)).toEqual({
      n: -150,
      word: 'first',
      text: 'flying hours',
      of: ['x', { name: 'y', settings: new Map([['k', 0.5]]) }],
    });
  });

  test.each([
    ['', 'expected a name, found the end'],
    ['ses(alpha=0.1', 'expected "," or ")", found the end'],
    ['ses(0.1)', 'expected "=", found ")"'],
    ['ses(alpha=)', 'expected a value, found ")"'],
    ['ses(alpha=0.1) x', 'expected nothing more, found "x"'],
    ['ses(alpha={})', 'expected a value, found "}"'],
    ['ses(alpha={0 to x})', 'expected a number, found "x"'],
    ['ses(alpha=0.1, alpha=0.2)', 'sets alpha twice'],
    ['ses(alpha={1 to 0})', 'holds no value'],
    ['ses(alpha={0 to 1 by 0})', 'holds no value'],
    ['ses(alpha={0 to 1 by 1e-9})', 'over the limit'],
    [`a(b=${'['.repeat(5000)})`, 'less nesting'],
  ])('refuses case %#', (text, message) => {
    expect(() => parseSpec(text)).toThrow(InputError);
    expect(() => parseSpec(text)).toThrow(message);
  });

  test('fails on any text only with an InputError', () => {
    const piece = fc.constantFrom(...'a ( ) [ ] { } , = to by 1 0.5 " é'.split(' '), ' ');
    const property = fc.property(fc.array(piece), (pieces) => {
      try {
        parseSpec(`a(b=${pieces.join('')})`);
        return true;
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('reads back what formatSpec writes', () => {
    const word = fc.stringMatching(/^[a-z][a-z-]{0,5}$/);
    const { spec } = fc.letrec<{ spec: SpecValue; value: SpecValue }>((tie) => ({
      spec: fc.record({ name: word, settings: fc.map(word, tie('value'), { minKeys: 1, maxKeys: 3 }) }),
      value: fc.oneof(
        { maxDepth: 2 },
        fc.integer().map((whole) => whole / 1000),
        fc.constantFrom('first', 'two words', '12', ''),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.record({ choices: fc.array(tie('value'), { minLength: 1, maxLength: 3 }) }),
        tie('spec'),
      ),
    }));
    fc.assert(
      fc.property(spec, (value) => void expect(parseSpec(formatSpec(value))).toEqual(value)),
      { seed: 1 },
    );
  });
});

describe('grids', () => {
  test('a range has no drift, and includes its end', () => {
    expect(range(0, 0.7, 0.1)).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
  });

  test('a spec with none is itself', () => expect(expanded('ses(alpha=0.1)')).toEqual(['ses(alpha=0.1)']));

  test('several make every combination, through lists and nested specs', () => {
    expect(expanded('c(of=[s(a={1 to 2}), x], by={p, q})')).toEqual([
      'c(of=[s(a=1), x], by=p)',
      'c(of=[s(a=1), x], by=q)',
      'c(of=[s(a=2), x], by=p)',
      'c(of=[s(a=2), x], by=q)',
    ]);
  });

  test('each point says what it chose', () => {
    expect(expandGrids(parseSpec('w(weights={[1, 2], [3]}, k=1)')).map(({ chosen }) => chosen)).toEqual([
      [['weights', [1, 2]]],
      [['weights', [3]]],
    ]);
  });

  test('too many combinations are refused', () => {
    expect(() => expanded('w(a={1 to 30}, b={1 to 30}, c={1 to 30})')).toThrow('27000 values is over the limit');
  });
});
