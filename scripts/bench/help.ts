import { HINDCAST, sideBySide } from './measure.ts';
import { against, type Row } from './row.ts';

const MOST_TIMES = 3;

export async function help(): Promise<Row[]> {
  const [ours, bare] = await sideBySide([
    [...HINDCAST, '--help'],
    ['--eval', '0'],
  ]);
  const target = `at most ${MOST_TIMES} times bare \`node\``;
  return [{ work: '`hindcast --help`', target, ...against(ours, bare, MOST_TIMES) }];
}
