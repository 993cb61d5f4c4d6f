import { methodsOf } from '../../runner/backtest/engine.ts';
import { type RunOptions, validateStudy } from '../../runner/run-study.ts';
import { loadStudies } from '../../runner/study/file/load.ts';
import { notice, print } from '../cli/terminal.ts';

export async function validate(studies: readonly string[], flags: RunOptions): Promise<void> {
  // As in a run, no two may have one id.
  if (studies.length > 1) loadStudies(studies, methodsOf(flags));
  for (const study of studies) {
    const { id, notices } = await validateStudy(study, flags);
    for (const text of notices) notice(text);
    print(`${id} is valid.`);
  }
}
