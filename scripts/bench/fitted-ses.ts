import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, script, timeProgram } from './measure.ts';
import { referenceFile } from './reference.ts';
import { megabytes, NO_DATA, type Row, times } from './row.ts';

const SAMPLE = 40;
const LEAST_TIMES = 200;

/** Prints the seconds that an item takes. Loading, reading and a first fit are not timed. */
const R_PROGRAM = `
suppressMessages(library(forecast))
demand <- as.matrix(read.csv(commandArgs(TRUE)[1]))
items <- round(seq(1, nrow(demand), length.out = ${SAMPLE}))
invisible(ses(as.numeric(demand[1, ]), h = 3))
spent <- system.time(
  for (item in items) for (known in ncol(demand) - 3 - 23:0) ses(as.numeric(demand[item, 1:known]), h = 3)
)
cat(spent[["elapsed"]] / length(items))
`;

export async function fittedSes(scratch: string): Promise<Row[]> {
  const row = {
    work: 'SES with fitted alpha and level',
    target: `at least ${LEAST_TIMES} times R's \`forecast::ses\``,
  };
  const file = await referenceFile();
  if (!file) return [{ ...row, measured: NO_DATA }];
  if (spawnSync('Rscript', ['-e', 'library(forecast)']).status !== 0) {
    return [{ ...row, measured: 'needs R with the forecast package' }];
  }
  const program = join(scratch, 'ses.R');
  writeFileSync(program, R_PROGRAM);
  const theirs = Number((await timeProgram('Rscript', [program, file])).output);
  const run = await measure([...script('scoring'), file, 'ses-fitted']);
  const { seconds, items } = JSON.parse(run.output);
  const ours = seconds / items;
  const [ourMs, theirMs] = [ours, theirs].map((each) => (1000 * each).toPrecision(3));
  const measured = `${ourMs} ms an item against ${theirMs} ms: ${times(theirs / ours)}`;
  return [{ ...row, measured, memory: megabytes(run.peakBytes), met: theirs / ours >= LEAST_TIMES }];
}
