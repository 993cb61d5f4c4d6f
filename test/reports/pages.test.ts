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

  it('opens with the question, the answer and what data is missing', () => {
    const opening = textOf(part(html, 'section', 'summary'));
    expect(opening).toMatch(
      /^ The paper asked Can smoothing .* It concluded Smoothing is better\. We find That conclusion/,
    );
    expect(opening).toContain('The public data for 1 test is missing (hospital). Download it with hindcast fetch');
    expect(opening).toContain('The numbers that it prints 122 of 125 as printed 3 of 3 in our range');
  });

  it('sets each conclusion over its evidence, from the paper outward', () => {
    expect(textOf(part(html, 'article', 'conclusion-1'))).toMatch(
      /own numbers holds The lead-time factor .* sample of its data unclear .* Our copy prints 9\.22, 9\.18 and 9\.05; we get 6\.2652, 6\.1106 and 6\.0024\. Other real data mixed .* Holds on aircraft; fails on cars; is unclear on lorries\./,
    );
  });

  it('never shows a weak verdict as support', () => {
    const text = textOf(part(html, 'article', 'conclusion-2'));
    expect(text).toContain(
      'synthetic data unclear No technique is preferred for most parts Section III True in only 43%',
    );
    expect(text).not.toMatch(/holds|consistent/);
  });

  it('counts each kind of evidence apart', () => {
    expect(textOf(part(html, 'details', 'terms'))).toMatch(
      /own numbers 122 reproduced 1 explained 2 differ Re-run on a sample of its data 1 consistent 2 not ruled out .* synthetic data 1 not ruled out/,
    );
  });

  it('gives every claim one anchor and a link to it', () => {
    for (const { id } of results.claims) {
      expect(html.split(` id="claim-${id}"`), id).toHaveLength(2);
      expect(html).toContain(`href="#claim-${id}"`);
    }
  });

  it('opens a table that disagrees, with its agreeing cells folded, and folds one that agrees', () => {
    expect(html).toMatch(/id="group-means"[^>]* open>/);
    expect(html).not.toMatch(/id="group-factors"[^>]* open>/);
    expect(part(html, 'td', 'claim-means.9')).toContain('<div><b>51.20</b>');
    expect(part(html, 'td', 'claim-means.8')).toContain('<div hidden="until-found">');
  });

  it('shows the values that would print as a number that differs', async () => {
    // .09 stands for anything from 0.085 to 0.095.
    const cut = {
      published: '.09',
      computed: 0.0968,
      accepted: [0.085, 0.095],
      truncated: true,
      verdict: 'differs',
    } as const;
    const page = await renderStudyPage(emptyResults(claimsOf('cut', {}, [cut])));
    expect(textOf(part(page, 'details', 'group-cut'))).toContain(
      'prints .09; we get 0.0968. Ours agrees if it was cut short, though .09 stands for 0.085 to 0.095 if rounded.',
    );
  });

  it('shows our own questions apart, and a cause once with all its cells', async () => {
    const moved = (technique: string) => ({ key: { technique }, verdict: 'differs', cause: 'A swap.' }) as const;
    const page = await renderStudyPage(
      emptyResults(
        joined(
          claimsOf('ranks', { where: 'Table 1' }, [moved('a'), moved('b')]),
          claimsOf('places', { where: 'Table 2' }, [moved('a')]),
          claimsOf('friedman', { kind: 'conclusion' }, [{ verdict: 'differs', ours: true }]),
        ),
      ),
    );
    expect(part(page, 'section', 'ours')).toContain('id="group-friedman"');
    expect(textOf(part(page, 'section', 'summary'))).not.toContain('friedman');
    expect(textOf(part(page, 'details', 'group-ranks'))).toContain(
      'One cause moves 3 values (Table 1 and Table 2). A swap.',
    );
    expect(part(page, 'details', 'evidence-sameCause')).toContain('id="group-places"');
  });

  it('shows the scanned and the corrected value, and the interval', () => {
    expect(textOf(part(html, 'td', 'claim-means.0'))).toBe(' 47.09 46.42 a explained 47.09 ');
    expect(textOf(part(html, 'tr', 'claim-loss.1'))).toContain('9.18 6.1106 2.611 to 10.51 not ruled out');
  });

  it('labels synthetic data and reconstructions where they are shown', () => {
    expect(textOf(part(html, 'figure', 'figure-worst'))).toContain('Synthetic data');
    expect(textOf(part(html, 'details', 'table-tests'))).toMatch(/harmonic†.*† A reconstruction/);
  });

  it('marks a reconstruction in original evidence only where there is original demand to run it on', async () => {
    const datasets = [{ ...results.datasets[0], evidence: 'original' as const }];
    const rerun = await renderStudyPage({ ...results, datasets });
    for (const [tag, id] of [
      ['figure', 'figure-bar'],
      ['details', 'group-means'],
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
      / Independent data Run hindcast fetch to download the public data\. $/,
    );
  });

  it('says which reading flips a conclusion', () => {
    const reading = textOf(part(html, 'details', 'readings'));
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
    expect(sections).toEqual(['summary', 'about', 'tables', 'details']);
    expect(textOf(alone)).not.toMatch(/claim|verdict|paper|Independent/i);
    expect(alone).not.toContain('../index.html');
    expect(html).toContain('href="../index.html"');
  });

  it('keeps a file name from becoming an address', async () => {
    const downloads = ['javascript:alert(1)', '//elsewhere/a.csv'].map((file) => ({ file, description: '' }));
    const links = [
      ...part(await renderStudyPage(emptyResults({ downloads })), 'details', 'downloads').matchAll(/href="(.*?)"/g),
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

  it('answers for each study, whole papers first, and sums up their conclusions alone', async () => {
    const text = textOf(await renderFrontPage([{ ...other, title: 'No paper' }, exampleResults()]));
    expect(text).toContain('The one published conclusion put to other real data is mixed.');
    expect(text).toMatch(/It concluded: Smoothing is better\. That conclusion holds .* Further studies No paper/);
  });

  it('draws the effects on real data alone, each linked to its claim', async () => {
    const effects = part(await renderFrontPage([exampleResults(), other]), 'figure', 'figure-effects');
    expect(textOf(effects)).toContain('aircraft 4.21% 2.69 to 5.82 holds cars -3.30%');
    expect(effects).toContain('href="example/index.html#claim-smoothing.1"');
    expect(effects).not.toContain('invented');
  });

  it('draws the printed numbers against ours where there is no public data, and says that it is missing', async () => {
    const { claims, ...rest } = exampleResults();
    const waiting = claims.map((claim) =>
      claim.evidence === 'independent' ? { ...claim, effect: undefined, verdict: 'not-run' as const } : claim,
    );
    const html = await renderFrontPage([{ ...rest, claims: waiting }]);
    expect(textOf(html)).toContain('missing (aircraft, cars, lorries and hospital)');
    expect(textOf(html)).toMatch(/against each published number Its own numbers 122 of 125 as printed/);
    expect(html).not.toContain('id="figure-effects"');
  });

  it('never adds agreement on synthetic data to what is reproduced', async () => {
    const text = textOf(await renderFrontPage([exampleResults(), other]));
    expect(text).toContain('own numbers 122 reproduced 1 explained 2 differ Re-run');
    expect(text).toContain('synthetic data 1 consistent 1 not ruled out');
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

it('unfolds a headline table, and does not call our own question’s data "other"', async () => {
  const data = { columns: ['record'], rows: [[0.26619], [0.268]] };
  const claims = joined(
    claimsOf('baseline', { evidence: 'original' }, [{ published: '1', computed: 1, verdict: 'reproduced' }]),
    claimsOf('lead', { evidence: 'independent', kind: 'conclusion', headline: true }, [
      { ours: true, verdict: 'holds' },
    ]),
  );
  const tables = [
    tableOf('plain', data, { title: 'Details' }),
    tableOf('top', data, { title: 'Records', headline: true, decimals: 4 }),
  ];
  const summary = { conclusions: [{ says: 'We lead.', claims: ['lead'] }] };
  const html = await renderStudyPage(emptyResults({ ...claims, tables, summary }));
  expect(textOf(part(html, 'section', 'tables'))).toMatch(/Records.* 0\.2662 0\.2680 /);
  expect(textOf(part(html, 'section', 'tables'))).not.toContain('Details');
  expect(textOf(part(html, 'section', 'summary'))).toMatch(/(?<!other )real data/);
  expect(textOf(part(html, 'section', 'summary'))).not.toMatch(/other real data/i);
});
