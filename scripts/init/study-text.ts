/** The study file that `init` writes. */

import { basename, dirname } from 'node:path';
import { READ_OPTIONS, type ReadOptions } from '../../datasets/read/options.ts';
import type { DemandFile } from '../../datasets/read/read-demand.ts';
import { listed } from '../../datasets/read/wording.ts';
import { planComparison } from '../../runner/advice/compare/plan.ts';
import { idFromName } from '../../runner/results/names.ts';
import { retestableStudies } from '../../runner/retest/paper.ts';
import { pathFrom, schemaFor } from './repository.ts';

/** JSON is YAML, and needs no thought about which words YAML would take for something else. */
const quoted: (value: unknown) => string = JSON.stringify;

function readingLines(flags: ReadOptions, { decisions }: DemandFile): string[] {
  const given = READ_OPTIONS.filter(({ key }) => flags[key] !== undefined);
  const decided = decisions.filter(({ option }) => !given.some(({ flag }) => flag === option));
  return [
    ...(decided.length > 0 ? ['# The reader decided the following. To overrule it, set the key under "read".'] : []),
    ...decided.map(({ text, option, value }) =>
      `#   ${option}: ${value}  (${text})`.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' '),
    ),
    given.length > 0 ? 'read:' : 'read: {}',
    ...given.map(({ key, flag }) => `  ${flag}: ${quoted(flags[key])}`),
  ];
}

export function studyText(
  files: readonly string[],
  study: string,
  flags: ReadOptions & { readonly retest?: boolean },
  demand: DemandFile,
): string {
  const paths = files.map((file) => pathFrom(dirname(study), file));
  const { horizon, origins } = planComparison(demand.panel, {
    horizon: Math.max(1, Math.min(3, demand.panel.periods.length >> 1)),
  });
  const schema = schemaFor(study);
  return `${schema ? `# yaml-language-server: $schema=${schema}\n` : ''}formatVersion: 1
id: ${quoted(idFromName(basename(files[0])))} # names the folder of the report
title: ${quoted(`Forecasting ${listed(files.map((file) => basename(file)))}`)}
description: Which technique would have forecast the latest periods best?

datasets:
  demand:
    file: ${quoted(paths.length > 1 ? paths : paths[0])} # from this file's folder
    ${readingLines(flags, demand).join('\n    ')}

# Do the papers' conclusions hold on this demand?${flags.retest ? '' : ' To find out, remove the # from the next line.'}
${flags.retest ? '' : '# '}retest: [${retestableStudies().join(', ')}]

experiments:
  backtest:
    dataset: demand
    protocol:
      horizon: ${horizon} # periods to forecast from each origin
      origins: ${origins} # one period apart; the last horizon ends with the data
    # A label, then a spec. "hindcast list" shows every technique and metric.
    techniques:
      naive: naive
      mean: mean
      smoothing: ses(alpha=0.1)
      Croston: croston(alpha=0.1)
      SBA: sba(alpha=0.1)
      TSB: tsb(alpha=0.1, beta=0.1)
      # tuned smoothing: ses(alpha={0.05 to 0.5 by 0.05})
    # The tests use the first. It is a squared measure, because on sparse demand MAE rewards forecasting zero.
    metrics: [msse, rmsse, mae, bias]
    tests: [sign, t, wilcoxon]

figures:
  ranking:
    title: Mean MSSE of each technique
    caption: A shorter bar is a smaller error.
    from: backtest
    steps:
      - summarise: { msse: mean(msse) }
        by: technique
      - sort: msse
    chart: { kind: bar, x: msse, y: technique }
`;
}
