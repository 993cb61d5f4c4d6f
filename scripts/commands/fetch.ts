import { InputError } from '../../datasets/input-error.ts';
import { type PublicDataset, publicDatasets } from '../../datasets/public/catalogue.ts';
import { fetchDatasets } from '../../datasets/public/fetch.ts';
import { suggest } from '../../datasets/suggest.ts';
import { EXIT } from '../cli/exit.ts';
import { notice, print } from '../cli/terminal.ts';

function datasetOf(id: string): PublicDataset {
  const known = publicDatasets.map((dataset) => dataset.id);
  if (!known.includes(id)) throw new InputError(`Unknown public dataset "${id}". ${suggest(id, known)}`);
  return publicDatasets[known.indexOf(id)];
}

export async function fetchData(ids: readonly string[], flags: { readonly dataDir?: string }): Promise<void> {
  const outcomes = await fetchDatasets(ids.length > 0 ? ids.map(datasetOf) : publicDatasets, {
    directory: flags.dataDir || process.env.HINDCAST_DATA_DIR || undefined,
    onEvent: ({ status, message }) => (status === 'cached' || status === 'fetched' ? print : notice)(message),
  });
  const failed = outcomes.filter(({ status }) => status === 'failed').length;
  if (failed === 0) return;
  process.exitCode = EXIT.failure;
  notice(`${failed} of ${outcomes.length} could not be fetched. Claims that need them will be marked not-run.`);
}
