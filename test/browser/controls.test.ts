import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { renderFrontPage } from '../../reports/front-page.ts';
import { renderStudyPage } from '../../reports/study-page.ts';
import {
  claimsOf,
  exampleResults,
  HOSTILE,
  hostileResults,
  joined,
  range,
  tableOf,
} from '../reports/made-up-results.ts';
import { DESKTOP, heightOf, sidewaysScroll, unfold, useChromium } from './chromium.ts';

const folder = mkdtempSync(join(tmpdir(), 'hindcast-browser-'));
const [example, hostile, front] = ['example.html', 'hostile.html', 'front.html'].map((name) => join(folder, name));
const open = useChromium();

const rows = [
  ['A-10', 12000, 0.5],
  ['A-2', -3, 2e-9],
  ['B-1', null, 1e-12],
  ['A-1', 9, 0.04],
  ['B-2', 100, 1],
  ['B-3', 0, 0.2],
  ['C-1', -20, 0.3],
  ['C-2', 10, 0.7],
];

beforeAll(async () => {
  const tables = [tableOf('scores', { columns: ['part', 'error', 'p'], rows }, { evidence: 'surrogate' })];
  const results = exampleResults();
  writeFileSync(example, await renderStudyPage({ ...results, tables: [...tables, ...results.tables] }));
  writeFileSync(front, await renderFrontPage([results]));
  writeFileSync(hostile, await renderStudyPage(hostileResults()));
});
afterAll(() => rmSync(folder, { recursive: true }));

async function unfolded(file: string, options = {}) {
  const page = await open(file, options);
  await unfold(page);
  return page;
}

const parts = (table: Locator) => table.locator('tbody tr:visible td:first-child').allTextContents();

async function save(exhibit: Locator, format: string) {
  const [download] = await Promise.all([
    exhibit.page().waitForEvent('download'),
    exhibit.getByRole('button', { name: format }).click(),
  ]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

describe('a long table', () => {
  it('sorts by value rather than by text, with missing values last either way', async () => {
    const table = (await unfolded(example)).locator('#table-scores');
    const sortBy = async (name: string) => {
      await table.getByRole('button', { name, exact: true }).click();
      return (await parts(table)).join(' ');
    };
    expect(await sortBy('error')).toBe('C-1 A-2 B-3 A-1 C-2 B-2 A-10 B-1');
    expect(await sortBy('error')).toBe('A-10 B-2 C-2 A-1 B-3 A-2 C-1 B-1');
    expect(await table.locator('[aria-sort="descending"]').textContent()).toBe('error');
    expect(await sortBy('p')).toMatch(/^B-1 A-2 A-1 /);
    expect(await sortBy('part')).toMatch(/^A-1 A-2 A-10 /);
  });

  it('starts with ten rows, but filters and exports them all', async () => {
    const table = (await unfolded(example)).locator('#table-parts');
    expect(await parts(table)).toHaveLength(10);
    expect((await save(table, 'CSV')).text.trimEnd().split('\n')).toHaveLength(61);
    await table.getByRole('searchbox').fill('a-60');
    expect(await parts(table)).toEqual(['A-60']);
    await table.getByRole('searchbox').fill('');
    await table.getByRole('button', { name: 'Show all 60 rows' }).click();
    expect(await parts(table)).toHaveLength(60);
  });

  it('shows every row without JavaScript', async () => {
    expect(await parts((await unfolded(example, { javaScriptEnabled: false })).locator('#table-parts'))).toHaveLength(
      60,
    );
  });

  it('filters, and exports what is shown: unrounded as CSV, as set as LaTeX', async () => {
    const table = (await unfolded(example)).locator('#table-scores');
    await table.getByRole('searchbox').fill('a-');
    expect(await parts(table)).toEqual(['A-10', 'A-2', 'A-1']);
    expect(await table.getByRole('status').textContent()).toBe('3 of 8 rows');
    expect(await save(table, 'CSV')).toEqual({
      name: 'example-scores-synthetic.csv',
      text: 'part,error,p\nA-10,12000,0.500\nA-2,-3,2e-9\nA-1,9,0.0400\n',
    });
    const { text } = await save(table, 'LaTeX');
    expect(text).toContain(
      '\\caption{Scores of scores (synthetic data)}\n\\begin{tabular}{lrr}\n\\toprule\npart & error & p \\\\\n',
    );
    expect(text).toContain('A-2 & -3 & \\textless{} 0.0001 \\\\\n');
  });
});

describe('claims', () => {
  it('exports a grid as one row for each claim', async () => {
    const page = await unfolded(example);
    const lines = (await save(page.locator('#group-means'), 'CSV')).text.trimEnd().split('\n');
    expect(lines).toHaveLength(15);
    expect(lines[0]).toBe('Measure,Technique,published,ours,corrected,interval,verdict');
    expect(lines[1]).toBe('AAPE,issue rate,47.09,46.42,47.09,,explained');
  });

  it('exports the effects on real data, with their conclusion on each row', async () => {
    const page = await unfolded(front);
    const { text } = await save(page.locator('#figure-effects'), 'CSV');
    expect(text).toContain(
      'Smoothing has a lower loss than the issue rate,cars,reduction in mean loss %,-3.30,-4.82,-1.69,fails\n',
    );
  });

  it.each([true, false])(
    'unfolds a table to show the claim that a link names (scripts: %s)',
    async (javaScriptEnabled) => {
      const page = await open(example, { javaScriptEnabled });
      const cell = page.locator('[id="claim-factors.57"]');
      expect(await cell.isVisible()).toBe(false);
      await page.goto(`${page.url()}#claim-factors.57`);
      await expect.poll(() => cell.isVisible()).toBe(true);
    },
  );

  it('shows our value for an agreeing cell on request, by link, by search and in print', async () => {
    const shown = (page: Page) => page.locator('[id="claim-means.0"] b').evaluate((node) => node.checkVisibility());
    const ways = [
      (page: Page) => page.locator('#group-means').getByText('Every value of ours').click(),
      (page: Page) => page.goto(`${page.url()}#claim-means.0`),
      // A text fragment searches as the find bar does, but for whole words: here, with the footnote mark.
      (page: Page) => page.goto(`${page.url()}#:~:text=46.42a`),
      (page: Page) => page.emulateMedia({ media: 'print' }),
    ];
    for (const way of ways) {
      const page = await open(example);
      expect(await shown(page)).toBe(false);
      await way(page);
      await expect.poll(() => shown(page), { message: String(way), timeout: 10_000 }).toBe(true);
    }
  });
});

it('keeps a page of any size under 6,000 pixels', async () => {
  const { tables, figures, ...results } = exampleResults();
  const many = (make) => range(60).map((index) => make(`n${index}`));
  const cells = range(12).map((index) => ({
    key: { dataset: `d${index}` },
    verdict: 'differs',
    effect: { label: 'gain', value: index },
  }));
  const large = {
    ...results,
    ...joined(
      ...many((id) => claimsOf(id, {}, cells)),
      ...many((id) => claimsOf(`c${id}`, { kind: 'conclusion', evidence: 'independent' }, cells)),
    ),
    description: many(() => results.description).join('\n\n'),
    findings: many(() => results.findings[0]),
    tables: many((id) => ({ ...tables[0], id })),
    figures: many((id) => ({ ...figures[4], id })).slice(0, 15),
  };
  const summary = { conclusions: many((id) => ({ says: `Conclusion ${id} is true.`, claims: [id, `c${id}`] })) };
  for (const html of [
    await renderStudyPage({ ...large, summary }),
    await renderStudyPage({ ...large, summary: undefined }),
    await renderStudyPage({ ...large, claims: [], claimGroups: [] }),
    await renderFrontPage(many((id) => ({ ...results, id }))),
  ]) {
    writeFileSync(join(folder, 'large.html'), html);
    const page = await open(join(folder, 'large.html'), { viewport: DESKTOP, javaScriptEnabled: false });
    expect(await heightOf(page)).toBeLessThanOrEqual(6000);
  }
});

describe('text that looks like markup', () => {
  it('stays text in the page and its charts, and does not widen the page', async () => {
    const page = await open(hostile, { viewport: { width: 375, height: 700 } });
    await unfold(page);
    expect(await page.locator('h1').textContent()).toContain(HOSTILE);
    expect(await page.locator('#figure-line .panel').textContent()).toContain(HOSTILE);
    expect(await page.locator('img').count()).toBe(0);
    expect(await sidewaysScroll(page)).toBe(0);
  });

  it('stays text in a spreadsheet and in LaTeX', async () => {
    const table = (await unfolded(hostile)).locator('#table-cells');
    expect((await save(table, 'CSV')).text).toBe("'=name,n\n'=1+1,-1.500\n[a]\\input{x} 5% & $_#^~,0.123456789\n");
    expect((await save(table, 'LaTeX')).text).toContain(
      '{[}a]\\textbackslash{}input\\{x\\} 5\\% \\& \\$\\_\\#\\textasciicircum{}\\textasciitilde{} & ',
    );
  });
});
