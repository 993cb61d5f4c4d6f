/** The README's findings are held to the baselines, which `npm start -- --check` holds to the code. */

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const findings = /## Findings\n(.*?)\n!\[/s.exec(readFileSync('README.md', 'utf8'))[1].replace(/\s+/g, ' ');

function baseline(study: string) {
  const { numbers, tables } = JSON.parse(readFileSync(`studies/${study}/baseline.json`, 'utf8'));
  return { ...numbers, ...tables };
}
const [rand, markland, confer, strasheim, snyder, classics, giftEval, baiChu] = [
  'rand-1964',
  'markland-helicopters',
  'confer-replacement-market',
  'strasheim-spare-parts',
  'snyder-lead-time',
  'classics-against-moderns',
  'gift-eval',
  'bai-chu',
].map(baseline);

const effects = (numbers, id: RegExp) =>
  Object.keys(numbers)
    .filter((key) => key.startsWith('claim ') && id.test(key.slice('claim '.length)))
    .flatMap((key) => numbers[key].effect ?? []);

function cells(numbers, table: string, column: string, ...labels: string[]) {
  const { columns, rows } = numbers[`table ${table}`];
  return rows.filter((row) => labels.every((label) => row.includes(label))).map((row) => row[columns.indexOf(column)]);
}

const range = (values: number[], digits = 1, unit = '%') =>
  [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(digits) + unit).join(' to ');

const gainsOnRandsParts = ['1-4', '1-7', '4-7'].flatMap((base) => {
  const loss = (technique: string) => rand[`claim loss.quarters-${base}.${technique}`].computed;
  return ['0.2', '0.3'].map((alpha) => 100 * (1 - loss(`smoothing-${alpha}`) / loss('issue-rate')));
});
const record = (numbers, dataset: string, column: string, digits: number) =>
  cells(numbers, 'records', column, dataset)[0].toFixed(digits);

const PHRASES = [
  `printed parts, smoothing gains ${range(gainsOnRandsParts)}`,
  `best smoothing gains ${range(effects(rand, /^no-better-(on-raf|by-month)\./))}`,
  `gains up to ${effects(rand, /^longer-base-on-raf\.raf/)[0].toFixed(1)}%`,
  `leads its best rival by ${range(effects(markland, /^triple-is-best\./))}`,
  `Fails: it gains ${range(effects(markland, /^triple-is-best-on-public-data\./))}`,
  `${range(effects(markland, /^triple-beats-issue-interval\..*hindsight/))} with hindsight`,
  `${range(effects(markland, /^triple-beats-issue-interval\..*honest/))} when tuned honestly`,
  `${range(effects(markland, /^triple-at-one-constant\./))} with one constant`,
  `Friedman's p is ${range(cells(confer, 'friedman', 'p'), 2, '')}`,
  `${range(effects(confer, /^wma-first-on-public-data\..*his-constants/))} on its best rival with his constants`,
  `${range(effects(confer, /^wma-first-on-public-data\..*(hindsight|honest)/))} with tuned ones`,
  `Unclear: it gains ${range(effects(strasheim, /^most-acceptable-on-public-data\./))}`,
  `A 95% target runs out ${range(effects(snyder, /^root-falls-short-on-public-data\./))} of the time under √h`,
  `${range(cells(snyder, 'stock-outs', 'rate', 'f', 'fitted α'))} with α fitted`,
  `${range(cells(snyder, 'stock-outs', 'rate', 'f', 'α = 0.2'))} with α = 0.2`,
  `modern technique gains ${range(effects(classics, /^moderns-are-materially-better\./))}`,
  `95% levels of our \`auto\` run out ${range(effects(snyder, /^which-rule-meets-the-target\..*\.auto$/))}`,
  `${record(giftEval, 'car parts', 'auto', 3)} against GIFT-Eval's best, ${record(giftEval, 'car parts', 'best published', 2)}`,
  `${record(baiChu, 'car parts', 'auto', 3)} against Bai and Chu's, ${record(baiChu, 'car parts', 'best published', 3)}`,
  `hospital products, ${record(giftEval, 'hospital', 'auto', 4)} against ${record(giftEval, 'hospital', 'best published', 4)}`,
];

test.each(PHRASES)('the README says "%s"', (phrase) => {
  expect(findings).toContain(phrase);
});

test('its findings hold no other figure', () => {
  expect(PHRASES.reduce((text, phrase) => text.replace(phrase, ''), findings)).not.toMatch(/\d/);
});
