import { missingFiles } from '../data/missing.ts';
import { Grouped } from '../formula/grouped.ts';
import type { Cell } from '../results.ts';
import { namesIn } from '../study/study.ts';
import type { World } from '../world.ts';

function inWords(cell: Cell): string {
  if (typeof cell !== 'number') return String(cell ?? 'undefined');
  return cell.toLocaleString(
    'en-GB',
    Math.abs(cell) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** The study's sentences with their formulas filled in. One that lacks any of its data is left out. */
export async function findingsOf(world: World): Promise<string[]> {
  const { study } = world.setting;
  const sentences: string[] = [];
  for (const [index, finding] of world.spec.findings.entries()) {
    const names = namesIn(finding);
    if ((await missingFiles(world.setting, names)).length > 0) continue;
    const table = await world.query(finding, ['findings', index]);
    if (table.size === 0) continue;
    const grouped = new Grouped(table);
    grouped.enter(table.groups([])[0]);
    const sentence = study.source.at(['findings', index, 'text'], () =>
      finding.text.trim().replace(/\{([^{}]+)\}/g, (_, formula) => inWords(grouped.perGroup(formula)())),
    );
    const unlabelled = study.evidenceOf(names) === 'surrogate' && !/synthetic/i.test(sentence);
    sentences.push(unlabelled ? `${sentence} This rests on synthetic data.` : sentence);
  }
  return sentences;
}
