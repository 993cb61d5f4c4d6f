import { publicDatasets } from '../../../datasets/public/catalogue.ts';
import type { RunContext } from './inputs.ts';

/** The files of public data that some datasets, experiments or tables rest on, and that have not been fetched. */
export async function missingFiles({ study, inputs }: RunContext, names: readonly string[]): Promise<string[]> {
  const ids = study
    .beneath(names)
    .map((name) => study.sectionOf(name) === 'datasets' && study.spec.datasets[name].public);
  const files: string[] = [];
  for (const { id, file } of publicDatasets) if (ids.includes(id) && !(await inputs.publicPath(id))) files.push(file);
  return files;
}

export function howToFetch(files: readonly string[]): string {
  const them = files.length > 1 ? 'them' : 'it';
  return `This needs ${files.join(', ')}. Run "hindcast fetch", or name a folder that holds ${them} with --data-dir.`;
}
