import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { WORDS, wordOf } from '../../reports/answer/standing.ts';
import { capitalised, formatEffect } from '../../reports/format.ts';
import { type RetestAnswer, type RetestRow, retestAnswers } from '../../reports/retest/answer.ts';
import { writeReport } from '../../reports/site.ts';
import { idFromName } from '../../runner/results/names.ts';
import { checkDestination } from '../../runner/results/ownership.ts';
import { loadPapers, retestDemand } from '../../runner/run-retests.ts';
import type { RunOptions } from '../../runner/run-study.ts';
import { decisionInWords, hashesOf, nameOf, readAloud } from '../cli/demand-file.ts';
import { terminalProgress } from '../cli/progress.ts';
import { notice, print, wrapped } from '../cli/terminal.ts';

interface RetestFlags extends ReadOptions, Pick<RunOptions, 'workers' | 'plugins'> {
  readonly out?: string;
}

const INDENT = ' '.repeat(14);

function isDemandFile(target: string): boolean {
  return (
    target === '-' || (!/\.ya?ml$/i.test(target) && statSync(target, { throwIfNoEntry: false })?.isFile() === true)
  );
}

export async function retestFile(file: string, targets: readonly string[], flags: RetestFlags): Promise<void> {
  const label = idFromName(nameOf(file));
  const { workers, plugins, out = join('out', 'retest', label) } = flags;
  const options = { workers, plugins, onProgress: terminalProgress() };
  const moreFiles = targets.filter(isDemandFile);
  const papers = loadPapers(
    targets.filter((target) => !isDemandFile(target)),
    options,
  );
  checkDestination(
    out,
    papers.map(({ study }) => study.spec.id),
  );
  const { panel, decisions } = await readAloud(file, { ...flags, moreFiles });
  const inputs = await hashesOf([file, ...moreFiles]);
  const demand = { label, panel, decisions: decisions.map(decisionInWords), inputs };
  const runs = await retestDemand(papers, demand, options, ({ study }, place) =>
    notice(`Re-testing ${study.spec.id} (${place + 1} of ${papers.length})`),
  );
  const page = await writeReport(out, runs, notice);
  for (const answer of retestAnswers(runs.map(({ results }) => results)))
    print(answerInWords(answer).replaceAll('`', ''));
  print(`Report: ${page}`);
}

function answerInWords({ sentence, comparison, assumed, papers }: RetestAnswer): string {
  const lists = papers.map(({ title, rows }) => [title, ...rows.flatMap(rowInWords)]);
  const ending = [...assumed, `${sentence} ${comparison}`.trim()].map((each) => wrapped(each));
  return [...lists, ending].map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function rowInWords({ claim, cell, elsewhere }: RetestRow): string[] {
  const { published, ours, effect, reason } = claim;
  const asides = [cell, ours && 'our question'].filter(Boolean).join('; ');
  const says = wrapped(asides ? `${published} (${asides})` : published, INDENT).trimStart();
  const shown = effect && formatEffect(effect);
  const size = shown && `${capitalised(shown.label)}: ${shown.value}${shown.interval ? ` (${shown.interval})` : ''}.`;
  const details = [size, reason, elsewhere && `Public data: ${elsewhere}.`].filter(Boolean).join(' ');
  return [`  ${WORDS[wordOf(claim)].label}`.padEnd(INDENT.length) + says, wrapped(details, INDENT)];
}
