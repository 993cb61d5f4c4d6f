import { rebuildReport } from '../../reports/site.ts';
import { print } from '../cli/terminal.ts';

export async function report(directory: string): Promise<void> {
  print(`Report: ${await rebuildReport(directory)}`);
}
