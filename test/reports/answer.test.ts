import { describe, expect, it } from 'vitest';
import { answerOf } from '../../reports/answer/answer.ts';
import { standingOf } from '../../reports/answer/standing.ts';
import { axisFor } from '../../reports/dots/axis.ts';
import { leadChartOf } from '../../reports/study/lead-chart.ts';
import { claimsOf, emptyResults, exampleFigures, figureOf, joined, range } from './made-up-results.ts';

// Every expected sentence is worked by hand from the verdicts beside it.

const tests = (id, evidence, cells, group = {}) =>
  claimsOf(
    id,
    { kind: 'conclusion', evidence, ...group },
    cells.map((cell) => (typeof cell === 'string' ? { verdict: cell } : cell)),
  );
const on = (dataset, verdict, more = {}) => ({ key: { dataset }, verdict, ...more });
const gain = (value) => ({ effect: { label: 'gain', value, interval: [value - 1, value + 1], unit: '%' } });
const idsOf = (parts) => parts.flatMap(({ claimGroups }) => claimGroups.map(({ id }) => id));
const paper = (conclusions, ...others) =>
  emptyResults({
    citation: 'A paper',
    summary: { conclusions: conclusions.map((parts, index) => ({ says: `Number ${index}.`, claims: idsOf(parts) })) },
    ...joined(...conclusions.flat(), ...others),
  });
const said = (results) => answerOf(results).sentences.join(' ');
const own = tests('own', 'original', ['reproduced']);

describe('the word for a set of tests', () => {
  it.each([
    [['holds', 'inconclusive'], 'holds', '1 of 2'],
    [['holds', 'inconclusive', 'inconclusive'], 'unclear', '1 of 3 holds'],
    [['fails', 'fails', 'inconclusive', 'not-run'], 'fails', '2 of 3'],
    [['holds', 'holds', 'fails'], 'mixed', '2 of 3 hold'],
    [[{ verdict: 'consistent', weak: true }], 'unclear', undefined],
    [['untestable', 'not-run'], 'not tested', undefined],
    [['holds', { verdict: 'fails', ours: true }], 'holds', undefined],
    [['fails', { verdict: 'holds', foregone: { kind: 'cannot-fail', reason: 'Wide.' } }], 'fails', undefined],
    [['holds', ...range(5).map(() => ({ verdict: 'fails', cause: 'One slip.' }))], 'mixed', '1 of 6 holds'],
  ])('%j is %s', (cells, label, score) => {
    expect(standingOf(tests('a', 'independent', cells).claims)).toMatchObject({ word: { label }, score });
  });
});

describe('the answer', () => {
  it('follows the verdicts, and gives the whole range of the effect', () => {
    const real = (verdict) => tests('real', 'independent', [on('a', verdict, gain(-12)), on('b', verdict, gain(-3))]);
    expect(said(paper([[own, real('fails')]]))).toBe(
      'That conclusion holds on the paper’s own numbers, but fails on other real data, where the gain is -12% to -3%.',
    );
    expect(said(paper([[own, real('holds')]]))).toMatch(
      /^That conclusion holds on the paper’s own numbers and on other/,
    );
  });

  it('names what decides a mixed result, or else counts', () => {
    const mixed = (verdicts) =>
      said(
        paper([
          [
            own,
            tests(
              'real',
              'independent',
              verdicts.map((verdict, index) => ({
                key: { dataset: index < 2 ? 'RAF' : 'cars', tuning: index % 2 ? 'honest' : 'hindsight' },
                verdict,
              })),
            ),
          ],
        ]),
      );
    expect(mixed(['holds', 'holds', 'fails', 'fails'])).toContain('(holds on RAF; fails on cars)');
    expect(mixed(['holds', 'fails', 'holds', 'fails'])).toContain(
      '(holds with hindsight tuning; fails with honest tuning)',
    );
    expect(mixed(['holds', 'fails', 'fails', 'fails'])).toContain('(holds in 1 of 4 tests; fails in 3)');
  });

  it('owns up to a correction that it leans on', () => {
    expect(said(paper([[tests('own', 'original', ['reproduced', 'explained'])]]))).toContain(
      '(with a declared correction)',
    );
  });

  it('is not turned by a misprint in a table, or by a question of ours', () => {
    const table = claimsOf('table', {}, [{ verdict: 'differs', computed: 2 }]);
    const ours = tests('ours', 'original', [{ verdict: 'differs', ours: true }]);
    expect(answerOf(paper([[own, table, ours]])).sentences).toEqual([
      'That conclusion holds on the paper’s own numbers.',
      'The one number that we recomputed does not come out as printed.',
    ]);
  });

  it('sums up the other conclusions, and lets synthetic data settle none', () => {
    const others = [
      [tests('b', 'independent', ['fails'])],
      [tests('c', 'original', ['reproduced']), tests('d', 'surrogate', ['inconsistent'])],
      [tests('e', 'surrogate', ['consistent'])],
    ];
    expect(answerOf(paper([[own], ...others])).sentences[1]).toBe(
      'Of the 3 other conclusions, 1 holds, 1 fails and 1 was tried on synthetic data alone.',
    );
  });

  it('counts printed numbers by cell, and their discrepancies by cause', () => {
    const moved = { verdict: 'differs', computed: 2, cause: 'A swap.' } as const;
    const table = claimsOf('table', {}, [{}, {}, { verdict: 'explained' }, moved, moved, moved]);
    expect(said(emptyResults(table))).toBe(
      'Of 6 numbers that we recomputed, 2 come out as printed and 1 more after a declared correction; the other 3 come down to 1 discrepancy.',
    );
    const near = claimsOf('table', {}, [{}, { verdict: 'differs', computed: 1.02 }]);
    expect(said(emptyResults(near))).toContain('1 comes out as printed; the other is off by 2%.');
  });

  it('rests on the headline conclusions where there is no summary', () => {
    const headline = { headline: true };
    const claims = [tests('a', 'independent', ['holds'], headline), tests('b', 'independent', ['holds'], headline)];
    expect(said(emptyResults(joined(...claims, tests('c', 'independent', ['fails']))))).toBe('Both claims hold.');
  });

  it('says so where nothing could run, and is the first finding where there are no claims', () => {
    expect(said(paper([[tests('real', 'independent', ['not-run'])]]))).toMatch(/because the public data is missing/);
    expect(said(emptyResults({ findings: ['Use SBA.', 'It is close.'] }))).toBe('Use SBA.');
  });
});

it('reads the answer off the first figure, where there are no claims or findings', () => {
  const data = {
    columns: ['technique', 'error'],
    rows: [
      ['SBA', 3],
      ['naive', 8],
      ['mean', 2],
      ['none', null],
    ],
  };
  const figures = [figureOf({ kind: 'bar', x: 'error', y: 'technique' }, data, { evidence: 'surrogate' })];
  expect(said(emptyResults({ figures }))).toBe(
    'Of 3 compared, mean has the lowest error (2), and naive the highest (8). This rests on synthetic data.',
  );
});

describe('the opening chart', () => {
  const lead = (results) => leadChartOf(results, answerOf(results)) as { blocks?; figure? };
  const table = (size) =>
    claimsOf(
      'table',
      {},
      range(size).map((row) => ({ key: { row: String(row) } })),
    );

  it('gives a few numbers a row each, and sets many against the diagonal', () => {
    expect(lead(emptyResults(table(6))).blocks[0].rows).toHaveLength(6);
    expect(lead(emptyResults(table(60))).figure).toMatchObject({ chart: { x: 'Published', y: 'Ours' } });
  });

  it('is the figure that the study names, unless that lacks its data', () => {
    const named = (figure) =>
      lead(emptyResults({ ...table(6), figures: exampleFigures(), summary: { chart: { figure } } }));
    expect(named('bar').figure.id).toBe('bar');
    expect(named('absent').blocks).toHaveLength(1);
  });

  it('lets tests share a row, rather than leave one out', () => {
    const cells = range(60).map((index) => ({
      key: { dataset: `d${index % 3}`, item: `i${index}` },
      verdict: 'holds',
      ...gain(index),
    }));
    const { rows } = lead(paper([[tests('real', 'independent', cells)]])).blocks[0];
    expect(rows.map(({ label, dots }) => `${label} ${dots.length}`)).toEqual(['d0 20', 'd1 20', 'd2 20']);
  });
});

it('an axis covers its landmarks, and leaves a far value off the scale', () => {
  const axis = axisFor([...range(10), 900], [], [-5]);
  expect([axis.covers(-5), axis.covers(9), axis.covers(900)]).toEqual([true, true, false]);
  expect([axis.place(2), axis.place(900)]).toEqual([50, 100]);
  expect(axis.ticks).toEqual([-5, 0, 5]);
});
