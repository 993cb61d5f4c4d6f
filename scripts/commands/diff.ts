import { diffReports } from '../../runner/results/report-changes.ts';
import { changesAsLines, changesAsMarkdown, changesInBrief } from '../cli/changes.ts';
import { print, printJson } from '../cli/terminal.ts';

interface DiffFlags {
  readonly json?: boolean;
  readonly markdown?: boolean;
}

export async function diff(before: string, after: string, { json, markdown }: DiffFlags): Promise<void> {
  const found = await diffReports(before, after);
  if (json) printJson({ changes: found.changes });
  else if (markdown) print(changesAsMarkdown(found));
  else print([...changesAsLines(found), changesInBrief(found)].join('\n'));
}
