import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { DESKTOP, heightOf, sidewaysScroll, unfold, useChromium } from './chromium.ts';

const folder = resolve(process.env.HINDCAST_REPORT_DIR ?? 'out');
const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
const pages = files.filter((file) => file.endsWith('.html')).sort();
const open = useChromium();

/** A4 less the stylesheet's margins, at 96 pixels an inch. */
const PRINTED_WIDTH = 672;

async function brightness(page: Page, selector: string, property: string): Promise<number> {
  const colour = await page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);
  const [red, green, blue] = (colour.match(/\d+/g) ?? []).map(Number);
  return (red + green + blue) / 765;
}

async function expectScheme(page: Page, scheme: 'light' | 'dark'): Promise<void> {
  const [paper, ink] = scheme === 'light' ? [1, 0] : [0, 1];
  expect(await brightness(page, 'body', 'background-color')).toBeCloseTo(paper, 0);
  expect(await brightness(page, 'h1', 'color')).toBeCloseTo(ink, 0);
  if (await page.locator('.panel').count()) expect(await brightness(page, '.panel text', 'fill')).toBeCloseTo(ink, 0);
}

async function expectFirstScreen(page: Page): Promise<void> {
  const bottomOf = (selector: string) =>
    page.evaluate((parts) => document.querySelector(parts)?.getBoundingClientRect().bottom, selector);
  expect(await page.locator('.answer, .standfirst').first().textContent()).toMatch(/\w{3}.*\./);
  for (const part of ['h1', '.question', '.answer, .standfirst', '.scorecard']) {
    expect((await bottomOf(part)) ?? 0, part).toBeLessThanOrEqual(DESKTOP.height);
  }
  const chart = await bottomOf('.lead .plate, .lead .dots, .front .rows, .retest table');
  // A page may lack a chart only where it has nothing to draw.
  if (chart === undefined) expect(await page.locator('.panel, .dots').count()).toBe(0);
  else expect(chart).toBeLessThanOrEqual(DESKTOP.height);
}

it('has a report to look at', () => {
  expect(pages, `No pages in ${folder}. Run npm start, or set HINDCAST_REPORT_DIR.`).toContain('index.html');
});

describe.each(pages)('%s', (name) => {
  const file = join(folder, name);

  it('is under 2 MB', () => {
    expect(statSync(file).size).toBeLessThan(2_000_000);
  });

  it('opens on its question, its answer and a whole chart, in five verdict words, under 6,000 pixels tall', async () => {
    // Without scripts no table is clipped, so the page is at its tallest.
    for (const javaScriptEnabled of [true, false]) {
      const page = await open(file, { viewport: DESKTOP, javaScriptEnabled });
      expect(await heightOf(page)).toBeLessThanOrEqual(6000);
      await expectFirstScreen(page);
      const words = await page
        .locator('.verdict, .grid i')
        .evaluateAll((nodes) =>
          nodes.flatMap((node) => (node.checkVisibility() && !node.querySelector('[hidden]') ? node.textContent : [])),
        );
      expect(['holds', 'mixed', 'fails', 'unclear', 'not tested']).toEqual(expect.arrayContaining([...new Set(words)]));
    }
  });

  it('has no broken link and no repeated id', async () => {
    const page = await open(file);
    const { links, ids } = await page.evaluate(() => ({
      links: [...document.links].map((link) => link.href),
      ids: [...document.querySelectorAll('[id]')].map((node) => node.id),
    }));
    expect(ids).toEqual([...new Set(ids)]);
    const idsIn = new Map([[file, new Set(ids)]]);
    const broken = links.filter((link) => {
      const { protocol, hash } = new URL(link);
      if (protocol !== 'file:' || !existsSync(fileURLToPath(link))) return true;
      if (!hash) return false;
      const target = fileURLToPath(link);
      if (!idsIn.has(target)) idsIn.set(target, new Set(readFileSync(target, 'utf8').match(/(?<= id=")[^"]+/g)));
      return !idsIn.get(target)?.has(hash.slice(1));
    });
    expect(broken).toEqual([]);
  });

  it.each(['light', 'dark'] as const)('has no accessibility violation in %s', async (colorScheme) => {
    const page = await open(file, { colorScheme });
    await expectScheme(page, colorScheme);
    await unfold(page);
    // The time that axe takes grows faster than the page. The rows of a table are alike, so it gets the first few
    // and the first with each verdict.
    await page.evaluate(() => {
      for (const body of document.querySelectorAll('tbody')) {
        const seen = new Set<string>();
        for (const row of [...body.rows]) {
          const before = seen.size;
          for (const node of row.querySelectorAll('[class]')) seen.add(node.className);
          if (row.sectionRowIndex > 1 && seen.size === before) row.remove();
        }
      }
    });
    await page.evaluate(axe.source);
    // Only colour differs between the schemes.
    const options = {
      resultTypes: ['violations'],
      ...(colorScheme === 'dark' && { runOnly: ['color-contrast', 'link-in-text-block'] }),
    };
    const violations = await page.evaluate<axe.Result[]>(
      `axe.run(${JSON.stringify(options)}).then((result) => result.violations)`,
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  });

  it('does not scroll sideways at 375 pixels, folded or unfolded', async () => {
    const page = await open(file, { viewport: { width: 375, height: 700 } });
    expect(await sidewaysScroll(page)).toBe(0);
    await unfold(page);
    expect(await sidewaysScroll(page)).toBe(0);
  });

  it('prints dark on light, with every claim and table whole and within the paper', async () => {
    const page = await open(file, { colorScheme: 'dark', viewport: { width: PRINTED_WIDTH, height: 1000 } });
    await page.emulateMedia({ media: 'print' });
    await expectScheme(page, 'light');
    const hidden = await page
      .locator('[id^="claim-"], [id^="claim-"] b, [id^="table-"] table, .method li, #provenance dd')
      .evaluateAll((nodes) => nodes.filter((node) => !node.checkVisibility()).length);
    expect(hidden).toBe(0);
    expect(await page.locator('.tools:visible').count()).toBe(0);
    expect(await sidewaysScroll(page)).toBe(0);
    expect((await page.pdf({ format: 'A4', pageRanges: '1-2' })).subarray(0, 5).toString()).toBe('%PDF-');
  });

  it('has the same tables and charts without JavaScript, and no dead controls', async () => {
    const [scripted, plain] = [await open(file), await open(file, { javaScriptEnabled: false })];
    const content = (page: Page) => page.locator('table, .panel, .dots').allTextContents();
    expect(await content(plain)).toEqual(await content(scripted));
    expect(await plain.locator('button, input').count()).toBe(0);
    expect(await plain.locator('h1').isVisible()).toBe(true);
  });

  it('gives each verdict a sign and a word, each chart a caption and its data, and each table its exports', async () => {
    const page = await open(file);
    const faults = await page.evaluate(() => {
      const failing = (selector: string, passes: (node: Element) => unknown) =>
        [...document.querySelectorAll(selector)]
          .filter((node) => !passes(node))
          .map((node) => node.outerHTML.slice(0, 120));
      return [
        ...failing('.verdict, .grid b', (node) => /^"[^"]/.test(getComputedStyle(node, '::before').content)),
        ...failing('.verdict, .grid i', (node) => /[a-z]{4}|not run/.test(node.textContent)),
        ...failing(
          '.chart:has(.panel)',
          (node) => node.querySelector('.caption')?.textContent && node.querySelector('td'),
        ),
        ...failing(
          'table:not(.scorecard, .retest table)',
          (node) => node.closest('[data-export]')?.querySelectorAll('.tools button').length === 2,
        ),
      ];
    });
    expect(faults).toEqual([]);
  });
});
