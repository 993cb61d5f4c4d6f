import { existsSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../datasets/input-error.ts';
import { READ_OPTIONS, type ReadOptions } from '../../datasets/read/options.ts';
import type { DemandFile } from '../../datasets/read/read-demand.ts';
import { planComparison } from '../../runner/advice/compare/plan.ts';
import { idFromName } from '../../runner/results/names.ts';
import { packageRoot } from '../../runner/results/package-info.ts';
import { readAloud, shellWord } from '../cli/demand-file.ts';
import { notice, print } from '../cli/terminal.ts';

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

function studyText(file: string, flags: ReadOptions, demand: DemandFile): string {
  const { horizon, origins } = planComparison(demand.panel, {
    horizon: Math.max(1, Math.min(3, demand.panel.periods.length >> 1)),
  });
  return `# yaml-language-server: $schema=${pathToFileURL(join(packageRoot, 'studies', 'study.schema.json'))}
formatVersion: 1
id: ${idFromName(basename(file))} # names the folder of the report
title: ${quoted(`Forecasting ${basename(file)}`)}
description: Which technique would have forecast the latest periods best?

datasets:
  demand:
    # The full path works wherever this file is. A relative one is taken from this file's folder.
    file: ${quoted(resolve(file))}
    ${readingLines(flags, demand).join('\n    ')}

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

export async function init(file: string, flags: ReadOptions & { readonly out?: string }): Promise<void> {
  const { out = `${idFromName(basename(file))}.study.yaml` } = flags;
  if (/\.ya?ml$/i.test(file)) {
    throw new InputError(
      `${file}  Give a demand file here, and name the study with --out: hindcast init parts.csv --out ${shellWord(file)}`,
    );
  }
  const taken = new InputError(`${out}  This file exists, and init never overwrites. Give another name with --out.`);
  if (existsSync(out)) throw taken;
  const text = studyText(file, flags, await readAloud(file, flags));
  try {
    writeFileSync(out, text, { flag: 'wx' });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST') throw taken;
    if (syscall !== 'open') throw error;
    throw new InputError(`${out}  This file cannot be created (${code}). Give a path in a writable folder with --out.`);
  }
  print(resolve(out));
  notice(`Run it with: hindcast run ${shellWord(out)}`);
}
