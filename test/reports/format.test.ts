import { describe, expect, it } from 'vitest';
import { columnFormat, fixed, formatBeside, formatEffect, formatP, formatShare } from '../../reports/format.ts';

// Every expected value is rounded by hand.
describe('numbers on the page', () => {
  it.each([
    [0.134217728, '.107', 1, '0.1342'],
    [46.4173, '47.09', 1, '46.42'],
    [-0.05604, '-0.56', 1, '-0.056'],
    [6.26521, '9.22', 2, '6.2652'],
    [21, '21', 1, '21'],
    [13.397, '13%', 1, '13.4'],
    [53698.4, '53,698', 1, '53,698'],
    [0.00042, '0.01', 1, '0.00042'],
    [1e-17, '0.00', 1, '0.00'],
  ])('sets %d beside %s', (value, published, extra, text) => {
    expect(formatBeside(value, published, extra)).toBe(text);
  });

  it('rounds a half up as it reads, and writes no minus before zero', () => {
    expect([fixed(1.005, 2), fixed(-0.001, 2), fixed(1998, 0)]).toEqual(['1.01', '0.00', '1998']);
  });

  it('never shows a p-value as zero', () => {
    expect([0.09314, 0.25761, 0.05, 1, 3e-9, 0].map(formatP)).toEqual([
      '0.0931',
      '0.258',
      '0.0500',
      '1.000',
      '< 0.0001',
      '< 0.0001',
    ]);
  });

  it('gives a column one number of decimals, and no more than it needs', () => {
    const show = (values: number[]) => values.map(columnFormat(values));
    expect(show([2.352403, 12.46, 2])).toEqual(['2.352', '12.460', '2.000']);
    expect(show([0.1, 0.25, 0])).toEqual(['0.10', '0.25', '0.00']);
    expect(show([3, 42, 12000])).toEqual(['3', '42', '12,000']);
  });

  it('does not round a small value to nothing because its neighbours are large', () => {
    const values = [5200.5, 6100.25, 0.031];
    expect(values.map(columnFormat(values))).toEqual(['5201', '6100', '0.031']);
  });

  it('keeps nearly all apart from all', () => {
    expect([0, 0.004, 0.43, 0.996, 1].map(formatShare)).toEqual(['0%', 'under 1%', '43%', 'over 99%', '100%']);
  });

  it('sets an effect as a p-value only where it is one', () => {
    expect(formatEffect({ label: 'p of the sign test', value: 0.09314 }).value).toBe('0.0931');
    expect(formatEffect({ label: 'groups with p below 0.05', value: 0 }).value).toBe('0');
  });

  it('writes an effect with its unit and interval', () => {
    const effect = formatEffect({ label: 'gain', value: 4.213, interval: [-0.02, 8.5], unit: '%' });
    expect(effect).toEqual({ label: 'gain', value: '4.21%', interval: '-0.02 to 8.50' });
  });
});
