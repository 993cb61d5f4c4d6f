import type { Cell } from '../../results/study-results.ts';
import { Grouped } from '../../tables/formula/grouped.ts';
import { missingFiles } from '../data/missing.ts';
import { namesIn } from '../file/study.ts';
import type { Scenario } from '../scenario.ts';

/** Such as "5% to 5%", which a sentence written for several datasets gives on one. */
const EMPTY_RANGE = /(?<![\d.,-])(-?[\d.,]+%?) to \1(?![.,]?\d)/g;

function inWords(cell: Cell): string {
  if (typeof cell !== 'number') return String(cell ?? 'undefined');
  return cell.toLocaleString(
    'en-GB',
    Math.abs(cell) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** The study's sentences with their formulas filled in. One that lacks any of its data is left out. */
export async function findingsOf(scenario: Scenario): Promise<string[]> {
  const { study } = scenario.context;
  const sentences: string[] = [];
  for (const [index, finding] of scenario.spec.findings.entries()) {
    const names = namesIn(finding);
    if ((await missingFiles(scenario.context, names)).length > 0) continue;
    const table = await scenario.query(finding, ['findings', index]);
    if (table.size === 0) continue;
    const grouped = new Grouped(table);
    grouped.enter(table.groups([])[0]);
    const filled = study.source.at(['findings', index, 'text'], () =>
      finding.text.trim().replace(/\{([^{}]+)\}/g, (_, formula) => inWords(grouped.perGroup(formula)())),
    );
    const sentence = filled.replace(EMPTY_RANGE, '$1');
    const unlabelled = study.evidenceOf(names) === 'surrogate' && !/synthetic/i.test(sentence);
    sentences.push(unlabelled ? `${sentence} This rests on synthetic data.` : sentence);
  }
  return sentences;
}
