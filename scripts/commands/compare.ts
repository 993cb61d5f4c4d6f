import { join } from 'node:path';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { compare } from '../../runner/advice/compare/compare.ts';
import { checkedSpecs } from '../../runner/advice/compare/plan.ts';
import { describePlugins } from '../../runner/backtest/methods.ts';
import type { Plugin } from '../../runner/backtest/plugins/plugin.ts';
import { idFromName, RESULTS } from '../../runner/results/names.ts';
import { checkDestination, checkReplaceable } from '../../runner/results/ownership.ts';
import { nameOf, readAloud } from '../cli/demand-file.ts';
import { terminalProgress } from '../cli/progress.ts';
import { notice, printJson } from '../cli/terminal.ts';

interface CompareFlags extends ReadOptions {
  readonly horizon?: number;
  readonly origins?: number;
  readonly technique?: readonly string[];
  readonly metric?: readonly string[];
  readonly workers?: number;
  readonly plugins?: readonly Plugin[];
  readonly json?: boolean;
  readonly out?: string;
}

export async function compareFile(file: string, flags: CompareFlags): Promise<void> {
  const { horizon, origins, workers, plugins, json, out = join('out', 'compare', idFromName(nameOf(file))) } = flags;
  const onProgress = terminalProgress();
  const options = {
    horizon,
    origins,
    workers,
    plugins,
    candidates: flags.technique,
    scoreBy: flags.metric,
    onProgress,
  };
  checkedSpecs(options);
  if (json && flags.out) notice('With --json no report is written, so --out is not used.');
  if (!json) {
    checkDestination(out, []);
    checkReplaceable(out, [RESULTS]);
  }
  const { panel, decisions } = await readAloud(file, flags);
  const comparison = await compare(panel, options);
  const { summary, exclusions, notes, contest } = comparison;
  for (const note of notes) notice(note.replaceAll('`', ''));
  if (!json) return (await import('../cli/present.ts')).present(comparison, { file, flags, decisions, out });
  const { plan } = contest;
  const tests = await comparison.tests();
  printJson({
    items: panel.ids.length,
    horizon: plan.horizon,
    origins: plan.origins,
    summary,
    tests,
    exclusions,
    notes,
    decisions,
    plugins: describePlugins(contest.methods),
  });
}
