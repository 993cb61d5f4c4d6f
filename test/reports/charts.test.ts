import { afterEach, describe, expect, it, vi } from 'vitest';
import { drawChart } from '../../reports/charts/draw.ts';
import { type Cell, CHART_KINDS, type Chart } from '../../runner/results/study-results.ts';
import { exampleFigures, range } from './made-up-results.ts';

const draw = (chart: Chart, columns: string[], rows: Cell[][], limit = 2500) =>
  drawChart(chart, { columns, rows }, limit);
const labels = (svg: string) => [...svg.matchAll(/<text(?![^>]*opacity="0")[^>]*>([^<]*)</g)].map((match) => match[1]);
const dots = (svg: string, colour: string) =>
  [...svg.matchAll(/<path transform="translate\(([\d.]+),([\d.]+)\)"[^>]* fill="var\(--([\w-]+)\)"/g)]
    .filter((match) => match[3] === colour)
    .map((match) => ({ x: Number(match[1]), y: Number(match[2]) }));

afterEach(() => vi.restoreAllMocks());

describe('charts', () => {
  it('draws every kind without a warning, in the colours of the stylesheet alone', async () => {
    const warn = vi.spyOn(console, 'warn');
    const figures = exampleFigures().filter((figure) => !figure.notRun);
    expect(new Set(figures.map(({ chart }) => chart.kind))).toEqual(new Set(CHART_KINDS));
    for (const { chart, data } of figures) {
      const { body } = (await drawChart(chart, data, 2500)).panels[0];
      expect(body).toContain('var(--series-1)');
      expect(body).not.toMatch(/NaN|undefined|\de\+\d|(fill|stroke)="(?!var\(|none|transparent)/);
    }
    expect(warn).not.toHaveBeenCalled();
  });

  it('makes bars as long as their values, in the order given', async () => {
    const { panels } = await draw(
      { kind: 'bar', x: 'v', y: 'name' },
      ['name', 'v'],
      [
        ['z', 10],
        ['a', 5],
      ],
    );
    const [first, second] = [...panels[0].body.matchAll(/d="M0,[\d.]+h([\d.]+)/g)].map((match) => Number(match[1]));
    expect(first / second).toBeCloseTo(2);
    expect(labels(panels[0].body).filter((text) => /^[az]$/.test(text))).toEqual(['z', 'a']);
  });

  it('sorts by mean rank, and picks out those within one critical difference of the best', async () => {
    const rows = [
      ['c', 3.1, 1],
      ['a', 2, 1],
      ['b', 2.9, 1],
    ];
    const { panels, notes } = await draw(
      { kind: 'critical-difference', x: 'r', y: 't', high: 'cd' },
      ['t', 'r', 'cd'],
      rows,
    );
    expect(labels(panels[0].body).filter((text) => /^[abc]$/.test(text))).toEqual(['a', 'b', 'c']);
    expect(dots(panels[0].body, 'series-1')).toHaveLength(2);
    expect(dots(panels[0].body, 'muted')).toHaveLength(1);
    expect(notes[0]).toContain('critical difference (1)');
  });

  it('shares a scale between panels unless they are free', async () => {
    const rows = [
      ['p', 'a', 1],
      ['p', 'b', 2],
      ['q', 'a', 10],
      ['q', 'b', 20],
    ];
    const positions = async (freeScales: boolean) => {
      const { panels } = await draw(
        { kind: 'interval', x: 'v', y: 't', facet: 'f', freeScales },
        ['f', 't', 'v'],
        rows,
      );
      return panels.map(({ body }) => dots(body, 'series-1')[1].x);
    };
    const [free, shared] = [await positions(true), await positions(false)];
    expect(free[0]).toBeCloseTo(free[1]);
    expect(shared[0]).toBeLessThan(shared[1] / 4);
  });

  it('names the rows once for panels in a line, and leaves a gap where a panel lacks one', async () => {
    const rows = [
      ['p', 'a', 1],
      ['p', 'b', 2],
      ['q', 'b', 3],
    ];
    const { panels } = await draw({ kind: 'interval', x: 'v', y: 't', facet: 'f' }, ['f', 't', 'v'], rows);
    expect(panels.map(({ body }) => labels(body).filter((text) => /^[ab]$/.test(text)))).toEqual([['a', 'b'], []]);
    expect(dots(panels[1].body, 'series-1')[0].y).toBe(dots(panels[0].body, 'series-1')[1].y);
  });

  it('sorts a long list of dots, largest first, unless it already rises', async () => {
    const order = async (values: number[]) => {
      const rows = values.map((value, index) => ['abcdefghij'[index], value]);
      const { panels } = await draw({ kind: 'interval', x: 'v', y: 't' }, ['t', 'v'], rows);
      return labels(panels[0].body)
        .filter((text) => /^[a-j]$/.test(text))
        .join('');
    };
    expect(await order([0, 9, 1, 8, 2, 7, 3, 6, 4, 5])).toBe('bdfhjigeca');
    expect(await order(range(10))).toBe('abcdefghij');
  });

  it.each(CHART_KINDS)('draws a %s chart the same whatever its columns are called', async (kind) => {
    const named = ([x, y, colour, high]: string[]) => {
      const rows = [
        [1, '__proto__', 1, 2],
        [2, "'+datum.x+'", 2, 3],
        [3, 'constructor', 3, 4],
      ];
      return draw({ kind, x, y, colour, high, xTitle: 'x', yTitle: 'y' }, [x, y, colour, high], rows);
    };
    const plain = await named(['a', 'b', 'c', 'd']);
    expect((await named(['a.b', 'y[0]', '"]+warn(1)+datum["', '__proto__'])).panels).toEqual(plain.panels);
    expect(labels(plain.panels[0].body)).toEqual(expect.arrayContaining(['__proto__', "'+datum.x+'", 'constructor']));
  });

  it('breaks a line at a missing value', async () => {
    const rows = range(30).map((x) => [x, x === 12 ? null : x]);
    const { panels } = await draw({ kind: 'line', x: 'x', y: 'y' }, ['x', 'y'], rows);
    expect(/d="([^"]+)" stroke="var\(--series-1\)"/.exec(panels[0].body)?.[1].match(/M/g)).toHaveLength(2);
  });

  it('says what it could not draw', async () => {
    const chart: Chart = { kind: 'point', x: 'x', y: 'y', yScale: 'log' };
    const logged = await draw(
      chart,
      ['x', 'y'],
      [
        [1, 0],
        [2, null],
        [3, 5],
      ],
    );
    expect(dots(logged.panels[0].body, 'series-1')).toHaveLength(1);
    expect(logged.notes).toEqual(['Not drawn: 2 rows with no value that a logarithmic scale can show.']);
    const crowded = await draw(
      chart,
      ['x', 'y'],
      range(90).map((x) => [x, x + 1]),
      30,
    );
    expect(dots(crowded.panels[0].body, 'series-1')).toHaveLength(30);
    expect(crowded.notes).toEqual(['Drawn from 30 rows, evenly spaced among 90.']);
    expect((await draw(chart, ['x', 'y'], [[1, null]])).panels).toEqual([]);
  });
});
