import { listed } from '../../datasets/read/wording.ts';
import { laidOut } from '../../runner/results/results-text.ts';
import type { MethodRecord, StudyResults } from '../../runner/results/study-results.ts';
import { count } from '../format.ts';
import { groupBy } from '../group-by.ts';
import { fileLink } from '../links.ts';
import { EVIDENCE_TERMS } from '../vocabulary.ts';

const LONGEST_SETTINGS = 200_000;

function otherNames({ name, labels = [] }: MethodRecord): string[] {
  return labels.filter((label) => label.toLowerCase().replaceAll(' ', '-') !== name);
}

export function backMatter(results: StudyResults): object {
  const { provenance, datasets, methods, claims } = results;
  const settings = provenance.study ? laidOut(provenance.study) : '';
  return {
    hasAssumptions: results.assumptions.length + results.corrections.length > 0,
    datasets: datasets.map((dataset) => ({
      ...dataset,
      evidence: claims.length > 0 || dataset.evidence === 'surrogate' ? EVIDENCE_TERMS[dataset.evidence] : undefined,
      size: dataset.size && `${count(dataset.size.items, 'item')} over ${count(dataset.size.periods, 'period')}`,
    })),
    methodLists: [...groupBy(methods, (method) => method.kind)].map(([kind, entries]) => ({
      title: kind === 'technique' ? 'Techniques' : 'Measures',
      entries: entries.map((entry) => ({ ...entry, calledHere: entry.reconstruction && listed(otherNames(entry)) })),
    })),
    downloads: results.downloads.map((download) => ({ ...download, link: fileLink(download.file) })),
    replicates: datasets.some((dataset) => dataset.evidence === 'surrogate') ? provenance.replicates : undefined,
    settings: settings.length < LONGEST_SETTINGS ? settings : 'They are too long for this page: see results.json.',
  };
}
