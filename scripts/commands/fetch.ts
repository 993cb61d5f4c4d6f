import { publicDatasets } from '../../datasets/public/catalogue.ts';
import { fetchDatasets } from '../../datasets/public/fetch.ts';
import { publicDatasetOf } from '../../datasets/public/locate.ts';
import { EXIT } from '../cli/exit.ts';
import { notice, print } from '../cli/terminal.ts';

export async function fetchData(ids: readonly string[], flags: { readonly dataDir?: string }): Promise<void> {
  const outcomes = await fetchDatasets(ids.length > 0 ? ids.map(publicDatasetOf) : publicDatasets, {
    directory: flags.dataDir || process.env.HINDCAST_DATA_DIR || undefined,
    onEvent: ({ status, message }) => (status === 'cached' || status === 'fetched' ? print : notice)(message),
  });
  const failed = outcomes.filter(({ status }) => status === 'failed').length;
  if (failed === 0) return;
  process.exitCode = EXIT.failure;
  notice(`${failed} of ${outcomes.length} could not be fetched. Claims that need them will be marked not-run.`);
}
