import type { Claim, ClaimGroup, Figure, ResultTable, StudyResults } from '../../runner/results/study-results.ts';

// Every number here is invented. Only the shapes follow real studies.

export function emptyResults(overrides: Partial<StudyResults> = {}): StudyResults {
  return {
    formatVersion: 1,
    id: 'example',
    title: 'Does smoothing beat the issue rate?',
    description: 'An invented study of depot demand, with every part that a page can have.',
    findings: [],
    claimGroups: [],
    claims: [],
    tables: [],
    figures: [],
    readings: { questions: [], results: [] },
    assumptions: [],
    corrections: [],
    datasets: [],
    methods: [],
    downloads: [],
    provenance: { packageVersion: '1.0.0', seed: '1', replicates: 100, resamples: 2000, inputs: [], study: {} },
    ...overrides,
  };
}

type Claims = Pick<StudyResults, 'claimGroups' | 'claims'>;

export function claimsOf(id: string, overrides: Partial<ClaimGroup>, cells: Partial<Claim>[]): Claims {
  const group: ClaimGroup = {
    id,
    kind: 'number',
    what: `The values of ${id}`,
    where: 'Section III',
    evidence: 'original',
    by: Object.keys(cells[0].key ?? {}),
    headline: false,
    method: ['Start from the printed appendix.', 'Take the mean by technique.', 'Compare at the printed precision.'],
    ...overrides,
  };
  const claims = cells.map((cell, index) => ({
    id: cells.length === 1 ? id : `${id}.${index}`,
    group: id,
    where: group.where,
    evidence: group.evidence,
    published: group.kind === 'number' ? '1.00' : group.what,
    computed: group.kind === 'number' ? 1 : true,
    verdict: 'reproduced' as const,
    ...cell,
  }));
  return { claimGroups: [group], claims };
}

export function joined(...parts: Claims[]): Claims {
  return { claimGroups: parts.flatMap((part) => part.claimGroups), claims: parts.flatMap((part) => part.claims) };
}

export function tableOf(id: string, data: ResultTable['data'], overrides: Partial<ResultTable> = {}): ResultTable {
  const caption = 'Lower is better. The differences are small beside the spread between parts.';
  const totalRows = data.rows.length;
  return {
    id,
    title: `Scores of ${id}`,
    caption,
    evidence: 'sample',
    notes: [],
    section: 'results',
    totalRows,
    data,
    ...overrides,
  };
}

export function figureOf(chart: Figure['chart'], data: Figure['data'], overrides: Partial<Figure> = {}): Figure {
  const caption = 'The lines part as the lead time grows.';
  return {
    id: chart.kind,
    title: `A ${chart.kind} chart`,
    caption,
    evidence: 'original',
    notes: [],
    chart,
    data,
    ...overrides,
  };
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);
const wobble = (index: number) => ((index * 7919 + 13) % 101) / 101;
const TECHNIQUES = ['issue rate', 'moving-average(window=6)', 'ses(alpha=0.1)', 'croston', 'sba', 'tsb', 'harmonic'];
const FETCH = 'Run `hindcast fetch` to download the public data.';

function exampleClaims(): Claims {
  const effect = (value: number) => ({
    label: 'reduction in mean loss',
    value,
    interval: [value - 1.52, value + 1.61] as const,
    unit: '%',
  });
  return joined(
    claimsOf('weight', { what: 'Weight left on the start after nine quarters', headline: true }, [
      { published: '.107', computed: 0.134217728, verdict: 'differs' },
    ]),
    claimsOf(
      'factors',
      { what: 'The lead-time factor', where: 'Table 1', headline: true },
      range(110).map((index) => ({
        key: { alpha: String(Math.floor(index / 10) / 10), h: String((index % 10) + 1) },
        published: (1 + index / 17).toFixed(2),
        computed: 1 + index / 17,
      })),
    ),
    claimsOf(
      'means',
      { what: 'Mean error of each technique', where: 'Table 5-1' },
      range(14).map((index) => ({
        key: { measure: index < 7 ? 'AAPE' : 'U', technique: TECHNIQUES[index % 7] },
        published: (47.09 + index).toFixed(2),
        computed: 47.09 + index,
        interval: [47.085 + index, 47.095 + index] as const,
        ...(index === 0 && { computed: 46.4173, corrected: 47.087, verdict: 'explained', reason: 'One digit of D6.' }),
        ...(index === 9 && { computed: 51.2, verdict: 'differs' }),
      })),
    ),
    claimsOf(
      'loss',
      { what: 'Loss per item', evidence: 'sample', headline: true },
      [6.26521, 6.11058, 6.00243].map((computed, index) => ({
        key: { technique: TECHNIQUES[index] },
        published: ['9.22', '9.18', '9.05'][index],
        computed,
        interval: [computed - 3.5, computed + 4.4] as const,
        verdict: 'consistent',
        weak: index > 0,
      })),
    ),
    claimsOf(
      'no-winner',
      { kind: 'conclusion', what: 'No technique is preferred for most parts', evidence: 'surrogate', headline: true },
      [{ verdict: 'consistent', support: 0.43, weak: true }],
    ),
    claimsOf(
      'smoothing',
      {
        kind: 'conclusion',
        what: 'Smoothing has a lower loss than the issue rate',
        evidence: 'independent',
        headline: true,
      },
      [
        { key: { dataset: 'aircraft' }, verdict: 'holds', effect: effect(4.21) },
        { key: { dataset: 'cars' }, verdict: 'fails', computed: false, effect: effect(-3.3) },
        { key: { dataset: 'lorries' }, verdict: 'inconclusive', effect: effect(0.4) },
        { key: { dataset: 'hospital' }, verdict: 'not-run', computed: null, reason: FETCH },
      ],
    ),
    claimsOf('cost', { what: 'Share of items that cost under $10' }, [
      { published: '61%', computed: null, verdict: 'untestable', reason: 'The paper prints no costs.' },
    ]),
  );
}

export function exampleFigures(): Figure[] {
  const ranks = {
    columns: ['technique', 'rank', 'low', 'high', 'cd'],
    rows: TECHNIQUES.map((name, index) => [
      name,
      3 + 2 * wobble(index),
      2.6 + 2 * wobble(index),
      3.5 + 2 * wobble(index),
      0.9,
    ]),
  };
  const byClass = {
    columns: ['technique', 'class', 'bias'],
    rows: range(21).map((index) => [
      TECHNIQUES[index % 7],
      ['fast', 'medium', 'slow'][Math.floor(index / 7)],
      9 * wobble(index) - 3,
    ]),
  };
  const curves = {
    columns: ['h', 'factor', 'alpha'],
    rows: range(50).map((index) => [
      (index % 10) + 1,
      ((index % 10) + 1) ** (0.5 + Math.floor(index / 10) / 8),
      Math.floor(index / 10) / 5,
    ]),
  };
  const history = {
    columns: ['month', 'units', 'series', 'part'],
    rows: range(288).map((index) => [
      `${2020 + Math.floor((index % 36) / 12)}-${String((index % 12) + 1).padStart(2, '0')}`,
      index % 72 < 36 ? Math.floor(12 * wobble(index) ** 3) : 2 + wobble(index),
      index % 72 < 36 ? 'demand' : 'forecast',
      `A-11${Math.floor(index / 72)}`,
    ]),
  };
  const pairs = {
    columns: ['published', 'ours'],
    rows: range(40).map((index) => [1.2 ** index, 1.2 ** index * (0.6 + wobble(index))]),
  };
  return [
    figureOf({ kind: 'line', x: 'h', y: 'factor', colour: 'alpha', xTitle: 'Lead time', reference: { y: 3 } }, curves),
    figureOf({ kind: 'line', x: 'month', y: 'units', colour: 'series', facet: 'part', freeScales: true }, history, {
      id: 'worst',
      evidence: 'surrogate',
      notes: ['The first of 100 replicates.'],
    }),
    figureOf(
      { kind: 'point', x: 'published', y: 'ours', xScale: 'log', yScale: 'log', reference: { diagonal: true } },
      pairs,
    ),
    figureOf({ kind: 'bar', x: 'bias', y: 'technique', colour: 'class' }, byClass),
    figureOf({ kind: 'interval', x: 'rank', y: 'technique', low: 'low', high: 'high', reference: { x: 4 } }, ranks),
    figureOf({ kind: 'heatmap', x: 'class', y: 'technique', colour: 'bias' }, byClass),
    figureOf({ kind: 'critical-difference', x: 'rank', y: 'technique', high: 'cd' }, ranks),
    figureOf(
      { kind: 'bar', x: 'a', y: 'b' },
      { columns: [], rows: [] },
      { id: 'absent', evidence: 'independent', notRun: FETCH },
    ),
  ];
}

export function exampleResults(): StudyResults {
  const parts = range(60).map((index) => [
    `A-${index + 1}`,
    TECHNIQUES[index % 7],
    index === 3 ? null : 30 * wobble(index) - 5,
  ]);
  const tests = TECHNIQUES.slice(1).map((name, index) => [name, 42, 0.0931 ** (index + 1), index < 2]);
  return emptyResults({
    ...exampleClaims(),
    citation: 'An invented paper, 1964',
    summary: {
      question: 'Can smoothing forecast depot demand better?',
      conclusions: [
        { says: 'Smoothing is better.', where: 'Summary', claims: ['factors', 'loss', 'smoothing'] },
        { says: 'No technique wins outright.', claims: ['no-winner'] },
      ],
    },
    findings: [
      'Smoothing lowers the loss on one of the three real datasets.',
      'The printed table of factors is reproduced.',
    ],
    figures: exampleFigures(),
    tables: [
      tableOf(
        'parts',
        { columns: ['part', 'technique', 'error'], rows: parts },
        { totalRows: 5000, download: 'parts.csv' },
      ),
      tableOf('tests', { columns: ['technique', 'n', 'p', 'exact'], rows: tests }, { section: 'tests' }),
      tableOf(
        'appendix',
        { columns: ['part', 'technique', 'error'], rows: parts.slice(0, 12) },
        { section: 'inputs', evidence: 'original' },
      ),
    ],
    readings: {
      questions: [
        { id: 'start', question: 'Where does smoothing start?', options: ['mean', 'first'] },
        { id: 'rounding', question: 'Are forecasts rounded?', options: ['none', 'whole'] },
      ],
      results: [
        {
          claim: 'smoothing.0',
          flippedBy: ['rounding'],
          combinations: range(4).map((index) => ({
            choices: { start: index < 2 ? 'mean' : 'first', rounding: index % 2 ? 'whole' : 'none' },
            outcome: index % 2 ? 'fails' : 'holds',
            effect: index % 2 ? -2 : 4.21,
          })),
        },
      ],
    },
    assumptions: ['Smoothing starts from the mean of the base period.'],
    corrections: [
      {
        table: 'appendix',
        cell: 'D6, WMA',
        scanned: '31.20',
        corrected: '41.20',
        reason: 'It contradicts its own rank.',
      },
    ],
    datasets: [
      {
        id: 'depot',
        evidence: 'sample',
        description: 'Quarterly issues.',
        size: { items: 42, periods: 10 },
        decisions: ['Read as one row an item.'],
      },
      {
        id: 'bombers',
        evidence: 'surrogate',
        description: 'Monthly demand.',
        size: { items: 125, periods: 33 },
        decisions: [],
      },
      { id: 'hospital', evidence: 'independent', description: 'Monthly counts.', credit: 'Invented', decisions: [] },
    ],
    methods: [
      {
        kind: 'technique',
        name: 'ses',
        summary: 'Single exponential smoothing.',
        equation: 'F(t+1) = α·X(t) + (1-α)·F(t)',
      },
      {
        kind: 'technique',
        name: 'harmonic',
        summary: 'Smoothed harmonics.',
        reconstruction: 'The test for a harmonic is ours.',
      },
      { kind: 'metric', name: 'mae', summary: 'Mean absolute error.' },
    ],
    downloads: [{ file: 'parts.csv', description: 'The score of every part.' }],
    provenance: {
      ...emptyResults().provenance,
      inputs: [{ file: 'appendix.csv', sha256: 'ab'.repeat(32) }],
      study: { id: 'example' },
    },
  });
}

export const HOSTILE = '</title></script></text><img src=x onerror=alert(1)>"\'{{x}}&';

/** Puts markup in every piece of free text, and names columns as Vega would read paths and expressions. */
export function hostileResults(): StudyResults {
  const structural = new Set([
    'id',
    'group',
    'claim',
    'claims',
    'kind',
    'evidence',
    'verdict',
    'outcome',
    'section',
    'xScale',
    'yScale',
    'file',
    'download',
  ]);
  const taint = (value: unknown, name = ''): unknown => {
    if (typeof value === 'string') return structural.has(name) ? value : `${value}.a[0]${HOSTILE}`;
    if (Array.isArray(value)) return value.map((item) => taint(item, name));
    if (value === null || typeof value !== 'object') return value;
    const rename = (key: string) => (name === 'key' || name === 'choices' ? taint(key) : key);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [rename(key), taint(item, key)]));
  };
  const results = taint(exampleResults()) as StudyResults;
  const cells = tableOf('cells', {
    columns: ['=name', 'n'],
    rows: [
      ['=1+1', -1.5],
      ['[a]\\input{x} 5% & $_#^~', 0.123456789],
    ],
  });
  return { ...results, id: 'hostile', tables: [...results.tables, cells] };
}
