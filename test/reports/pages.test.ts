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
    expect(opening).toContain('Held The lead-time factor (Table 1) Original inputs 110 reproduced Did not hold Weight');
    expect(opening).toContain('Our copy prints 9.22, 9.18 and 9.05; we get 6.2652, 6.1106 and 6.0024.');
    expect(opening).toContain('Holds on aircraft; fails on cars; inconclusive on lorries; not run on hospital.');
    expect(opening).toContain('The public data for 1 claim is missing. Download it with hindcast fetch');
  });

  it('never shows a weak verdict as support', () => {
    expect(textOf(part(html, 'section', 'summary'))).toContain(
      'Not settled No technique is preferred for most parts Synthetic data True in only 43% of replicates. not ruled out',
    );
    expect(part(html, 'article', 'group-no-winner')).not.toContain('consistent');
  });

  it('counts each kind of evidence apart', () => {
    const opening = textOf(part(html, 'section', 'summary'));
    expect(opening).toContain(
      'own inputs 122 reproduced 1 explained 2 differ From a sample of the paper’s data 1 consistent 2 not ruled out',
    );
    expect(opening).toMatch(/On synthetic data 1 not ruled out .* Another 1 cannot be tested/);
  });

  it('gives every claim one anchor and a link to it', () => {
    for (const { id } of results.claims) {
      expect(html.split(` id="claim-${id}"`), id).toHaveLength(2);
      expect(html).toContain(`href="#claim-${id}"`);
    }
  });

  it('folds a large grid, and leaves a small main point open', () => {
    expect(part(html, 'article', 'group-factors')).toContain('Show 110 values');
    expect(part(html, 'article', 'group-loss')).not.toContain('Show ');
  });

  it('shows the scanned and the corrected value, and the interval', () => {
    expect(textOf(part(html, 'td', 'claim-means.0'))).toBe(' 47.09 46.42 a explained 47.09 ');
    expect(textOf(part(html, 'tr', 'claim-loss.1'))).toContain('9.18 6.1106 2.611 to 10.51 not ruled out');
  });

  it('labels synthetic data and reconstructions where they are shown', () => {
    expect(textOf(part(html, 'figure', 'figure-worst'))).toContain('Synthetic data');
    expect(textOf(part(html, 'figure', 'table-tests'))).toMatch(/harmonic†.*† A reconstruction/);
  });

  it('marks a reconstruction in original evidence only where there is original demand to run it on', async () => {
    const datasets = [{ ...results.datasets[0], evidence: 'original' as const }];
    const rerun = await renderStudyPage({ ...results, datasets });
    for (const [tag, id] of [
      ['figure', 'figure-bar'],
      ['article', 'group-means'],
    ]) {
      expect(part(html, tag, id)).not.toContain('†');
      expect(textOf(part(rerun, tag, id))).toMatch(/harmonic†.*† A reconstruction/);
    }
  });

  it('marks a reconstruction under the label that the study gives it', async () => {
    const methods = [{ ...results.methods[1], labels: ['HAR'] }];
    const tables = [tableOf('labels', { columns: ['a'], rows: [['HAR'], ['HAR, honest'], ['HARD']] })];
    const text = textOf(await renderStudyPage(emptyResults({ methods, tables })));
    expect(text).toContain('HAR† HAR, honest† HARD †');
    expect(text).toContain('harmonic† called HAR here');
  });

  it('keys the long phrases that a wide table repeats', async () => {
    const phrases = ['share of positive differences', 'mean difference'];
    const rows = range(4).map((row) => [...range(9), phrases[row % 2]]);
    const tables = [tableOf('wide', { columns: [...'abcdefghi', 'effect is'], rows })];
    expect(textOf(await renderStudyPage(emptyResults({ tables })))).toContain(
      '8 [2] Effect is: [1] share of positive differences; [2] mean difference.',
    );
  });

  it('has no caption for a figure that was not run', () => {
    expect(textOf(part(html, 'figure', 'figure-absent'))).toMatch(
      /^ Not run\. Run hindcast fetch .* Independent data $/,
    );
  });

  it('says which reading flips a conclusion', () => {
    const reading = textOf(part(html, 'section', 'readings'));
    expect(reading).toContain('aircraft 2 hold 2 fail Flipped by rounding : whole. Every');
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
    expect(textOf(matrix)).toContain('Aircraft Cars Lorries Hospital Does');
    expect(textOf(matrix)).toContain('holds 4.21% 2.69 to 5.82 fails -3.30%');
    expect(matrix).toMatch(
      /Trend helps[^<]*<\/th>\s*<td><\/td>\s*<td><a class="holds" href="other\/index.html#claim-real"/,
    );
  });

  it('never adds agreement on synthetic data to what is reproduced', async () => {
    const text = textOf(await renderFrontPage([exampleResults(), other]));
    expect(text).toContain('own inputs 122 reproduced 1 explained 2 differ From');
    expect(text).toContain('On synthetic data 1 consistent 1 not ruled out');
  });

  it('puts whole papers first, and sums up their conclusions alone', async () => {
    const text = textOf(await renderFrontPage([{ ...other, title: 'No paper' }, exampleResults()]));
    expect(text).toContain('Of 1 published conclusion put to other real data, 1 held in some tests.');
    expect(text).toMatch(/Papers replicated Does smoothing .* Further studies No paper/);
  });

  it('opens with the matrix only once some of it has run', async () => {
    const sections = async (verdict: 'holds' | 'not-run') => {
      const claims = other.claims.map((claim) => ({ ...claim, verdict }));
      return (await renderFrontPage([{ ...other, claims }])).match(/(?<=<section id=")\w+/g);
    };
    expect(await sections('holds')).toEqual(['conclusions', 'studies', 'terms']);
    expect(await sections('not-run')).toEqual(['studies', 'conclusions', 'terms']);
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
