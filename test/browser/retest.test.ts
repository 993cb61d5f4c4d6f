import { expect, it } from 'vitest';
import { demandCsv, folderWith, hindcast } from '../scripts/support.ts';
import { DESKTOP, sidewaysScroll, useChromium } from './chromium.ts';

const open = useChromium();

it("a re-test's first screen holds every conclusion of the five papers, and the page fits a phone", async () => {
  const at = folderWith({ 'depot.csv': demandCsv(12) });
  await hindcast('retest', at('depot.csv'), '--out', at('out'), '--workers', '1');
  const page = await open(at('out', 'index.html'), { viewport: DESKTOP });
  const table = page.locator('.retest table').first();
  expect(await table.locator('tbody').count()).toBe(5);
  expect(await table.locator('.strip .other').count()).toBeGreaterThan(0);
  expect(await table.evaluate((node) => node.getBoundingClientRect().bottom)).toBeLessThanOrEqual(DESKTOP.height);
  await page.setViewportSize({ width: 375, height: 800 });
  expect(await sidewaysScroll(page)).toBe(0);
});
