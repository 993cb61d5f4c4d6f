import { type RunOptions, validateStudy } from '../../runner/run-study.ts';
import { notice, print } from '../cli/terminal.ts';

export async function validate(studies: readonly string[], flags: RunOptions): Promise<void> {
  for (const study of studies) {
    const { id, notices } = await validateStudy(study, flags);
    for (const text of notices) notice(text);
    print(`${id} is valid.`);
  }
}
