import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { hashOfStream } from '../../datasets/hash.ts';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { type RetestAnswer, retestAnswers } from '../../reports/retest/answer.ts';
import { writeReport } from '../../reports/site.ts';
import { idFromName } from '../../runner/results/names.ts';
import { checkDestination } from '../../runner/results/ownership.ts';
import { loadPapers, retestDemand } from '../../runner/run-retests.ts';
import type { RunOptions } from '../../runner/run-study.ts';
import { decisionInWords, readAloud } from '../cli/demand-file.ts';
import { terminalProgress } from '../cli/progress.ts';
import { notice, print, wrapped } from '../cli/terminal.ts';

interface RetestFlags extends ReadOptions, Pick<RunOptions, 'workers' | 'plugins'> {
  readonly out?: string;
}

export async function retestFile(file: string, targets: readonly string[], flags: RetestFlags): Promise<void> {
  const label = idFromName(basename(file));
  const { workers, plugins, out = join('out', 'retest', label) } = flags;
  const options = { workers, plugins, onProgress: terminalProgress() };
  const papers = loadPapers(targets, options);
  checkDestination(
    out,
    papers.map(({ study }) => study.spec.id),
  );
  const { panel, decisions } = await readAloud(file, flags);
  // A pipe cannot be read a second time.
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  const inputs = isFile ? [{ file: basename(file), sha256: await hashOfStream(file) }] : [];
  const demand = { label, panel, decisions: decisions.map(decisionInWords), inputs };
  const runs = await retestDemand(papers, demand, options, ({ study }, place) =>
    notice(`Re-testing ${study.spec.id} (${place + 1} of ${papers.length})`),
  );
  const page = await writeReport(out, runs, notice);
  for (const answer of retestAnswers(runs.map(({ results }) => results))) print(answerInWords(answer));
  print(`Report: ${page}`);
}

function answerInWords({ sentence, assumed, papers }: RetestAnswer): string {
  const lists = papers.map(({ title, rows }) => [
    title,
    ...rows.flatMap(({ claim, says, detail }) => [
      wrapped(`${claim.verdict}${claim.ours ? ' (our question)' : ''}: ${says}`, '  '),
      wrapped(detail, '      '),
    ]),
  ]);
  return [...lists, [sentence, ...assumed].map((each) => wrapped(each))]
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
