import { describe, expect, it } from 'vitest';
import { renderFrontPage } from '../../reports/front-page.ts';
import { renderStudyPage } from '../../reports/study-page.ts';
import {
  claimsOf,
  emptyResults,
  exampleResults,
  figureOf,
  hostileResults,
  joined,
  range,
  tableOf,
} from './made-up-results.ts';

const textOf = (html: string) =>
  html
    .replace(/<(style|script)[\s\S]*?<\/\1>|<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ([.,])(?= )/g, '$1');
const part = (html: string, tag: string, id: string) =>
  new RegExp(`<${tag}[^>]* id="${id}"[\\s\\S]*?</${tag}>`).exec(html)?.[0] ?? '';

describe('a study page', async () => {
  const results = exampleResults();
  const html = await renderStudyPage(results);

  it('opens with the findings, then the main points in words', () => {
    const opening = textOf(part(html, 'section', 'summary'));
    expect(opening).toMatch(/^ What held and what did not Smoothing lowers the loss/);
    expect(opening).toContain('Our copy prints .107; we get 0.1342.');
    expect(opening).toContain('All 110 values are reproduced.');
    expect(opening).toContain('Holds on aircraft; fails on cars; inconclusive on lorries; not run on hospital.');
    expect(opening).toContain('True in 43% of replicates. Synthetic data');
  });

  it('counts each kind of evidence apart', () => {
    const opening = textOf(part(html, 'section', 'summary'));
    expect(opening).toContain(
      'Original inputs 122 reproduced 1 explained 2 differ Sample of the data 3 consistent (2 weak)',
    );
    expect(opening).toContain('Synthetic data 1 consistent (1 weak) No evidence 1 untestable');
  });

  it('gives every claim one anchor and a link to it', () => {
    for (const { id } of results.claims) {
      expect(html.split(` id="claim-${id}"`), id).toHaveLength(2);
      expect(html).toContain(`href="#claim-${id}"`);
    }
  });

  it('folds a large grid that agrees, and leaves open one that does not', () => {
    expect(part(html, 'article', 'group-factors')).toContain('Show all 110 values');
    expect(part(html, 'article', 'group-means')).not.toContain('Show all');
  });

  it('shows the scanned and the corrected value, the interval and the weak flag', () => {
    expect(textOf(part(html, 'td', 'claim-means.0'))).toBe(' 47.09 46.42 a explained 47.09 ');
    expect(textOf(part(html, 'tr', 'claim-loss.1'))).toContain('9.18 6.1106 2.611 to 10.51 consistent (weak)');
  });

  it('labels synthetic data and reconstructions where they are shown', () => {
    expect(textOf(part(html, 'figure', 'figure-worst'))).toContain('Synthetic data');
    for (const shown of [
      part(html, 'figure', 'figure-bar'),
      part(html, 'figure', 'table-tests'),
      part(html, 'article', 'group-means'),
    ]) {
      expect(textOf(shown)).toMatch(/harmonic†.*† A reconstruction/);
    }
  });

  it('says which reading flips a conclusion', () => {
    const reading = textOf(part(html, 'section', 'readings'));
    expect(reading).toContain('holds in 2 of 4 combinations');
    expect(reading).toContain('rounding: none holds in 2 of 2 rounding: whole holds in 0 of 2');
    expect(reading).not.toContain('start: mean');
  });

  it('is byte for byte the same when rendered again, also from JSON', async () => {
    await renderStudyPage(hostileResults());
    expect(await renderStudyPage(JSON.parse(JSON.stringify(results)))).toBe(html);
  });

  it('has no empty sections, verdicts or link upward when it stands alone without claims', async () => {
    const tables = [tableOf('ranking', { columns: ['a'], rows: [[1]] }, { evidence: 'independent' })];
    const alone = await renderStudyPage(emptyResults({ findings: ['Use SBA.'], tables }), { standalone: true });
    const sections = [...alone.matchAll(/<section id="(\w+)"/g)].map((match) => match[1]);
    expect(sections).toEqual(['summary', 'results', 'provenance', 'downloads']);
    expect(textOf(alone)).not.toMatch(/claim|verdict|paper|Independent/i);
    expect(alone).not.toContain('../index.html');
    expect(html).toContain('href="../index.html"');
  });

  it('keeps a file name from becoming an address', async () => {
    const downloads = ['javascript:alert(1)', '//elsewhere/a.csv'].map((file) => ({ file, description: '' }));
    const links = [
      ...part(await renderStudyPage(emptyResults({ downloads })), 'section', 'downloads').matchAll(/href="(.*?)"/g),
    ];
    expect(links.map((match) => match[1])).toEqual(['results.json', 'javascript%3Aalert(1)', 'elsewhere/a.csv']);
  });

  it('stays under 2 MB however much it is given, keeps the disagreements and says what it left out', async () => {
    const data = { columns: ['x', 'y'], rows: range(20_000).map((x) => [x, Math.sqrt(x)]) };
    const cells = range(400).map((index) => ({
      key: { row: `row ${index % 20}`, column: `column ${Math.floor(index / 20)}` },
      verdict: index === 399 ? ('differs' as const) : ('reproduced' as const),
    }));
    const large = await renderStudyPage(
      emptyResults({
        ...joined(...range(60).map((index) => claimsOf(`table-${index}`, {}, cells))),
        tables: range(20).map((index) => tableOf(`t${index}`, data)),
        figures: range(6).map((index) => figureOf({ kind: 'point', x: 'x', y: 'y' }, data, { id: `f${index}` })),
      }),
    );
    expect(Buffer.byteLength(large)).toBeLessThan(2_000_000);
    expect(large).toContain('id="claim-table-59.399"');
    expect(large).toContain('399 more values are in results.json');
    expect(large).toMatch(/the first \d+ of 20,000 rows/);
  });
});

describe('the front page', () => {
  const other = emptyResults({
    id: 'other',
    ...joined(
      claimsOf('real', { kind: 'conclusion', what: 'Trend helps', evidence: 'independent' }, [
        { key: { dataset: 'cars' }, verdict: 'holds' },
      ]),
      claimsOf('fake', { kind: 'conclusion', evidence: 'surrogate' }, [
        { key: { dataset: 'invented' }, verdict: 'consistent' },
      ]),
    ),
  });

  it('has one matrix, of conclusions on independent data only, each cell linked to its claim', async () => {
    const html = await renderFrontPage([exampleResults(), other]);
    const matrix = part(html, 'figure', 'table-conclusions');
    expect(html.split('<table class="matrix">')).toHaveLength(2);
    expect(textOf(matrix)).toContain('Conclusion aircraft cars lorries hospital Does');
    expect(textOf(matrix)).toContain('holds 4.21% 2.69 to 5.82 fails -3.30%');
    expect(textOf(matrix)).toMatch(/not run a .* a Run hindcast fetch/);
    expect(matrix).toMatch(
      /Trend helps[^<]*<\/th>\s*<td><\/td>\s*<td><a class="holds" href="other\/index.html#claim-real"/,
    );
  });

  it('never adds agreement on synthetic data to what is reproduced', async () => {
    const text = textOf(await renderFrontPage([exampleResults(), other]));
    expect(text).toContain('122 of 125 claims are reproduced, 1 agrees after a declared correction and 2 differ.');
    expect(text).toContain('On synthetic data, both claims are consistent (1 only weakly).');
  });

  it('has no matrix where nothing was tested on independent data', async () => {
    expect(await renderFrontPage([emptyResults()])).not.toContain('<table class="matrix">');
  });
});

it('lets no text of a study become markup, on either page', async () => {
  for (const html of [await renderStudyPage(hostileResults()), await renderFrontPage([hostileResults()])]) {
    expect(html).toContain('&lt;img src');
    expect(html).not.toContain('<img');
    expect(html.match(/<\/script>|<\/title>/g)).toHaveLength(2);
    expect(html).toContain('<meta name="generator" content="hindcast">');
  }
});
