/** Which of the papers' conclusions hold on a team's dataset, by how much, and how that compares with the public data. */

import type { Claim, RetestRecord, StudyResults } from '../../runner/results/study-results.ts';
import { count, fixed, formatEffect } from '../format.ts';
import { groupBy } from '../group-by.ts';

export interface RetestRow {
  readonly claim: Claim;
  /** The conclusion, and which of its cells this is where it has several. */
  readonly says: string;
  /** Its effect and that on the public data, or else why it has none. */
  readonly detail: string;
  readonly recorded: RetestRecord['recorded'];
  /** Such as "holds on 2 of 3". Empty where nothing is recorded. */
  readonly elsewhere: string;
  /** It holds here and on no public dataset, or fails here and on none. */
  readonly unusual: boolean;
}

export interface RetestAnswer {
  readonly dataset: string;
  readonly size: string;
  readonly sentence: string;
  readonly assumed: readonly string[];
  /** `study` is the id of the results that hold the rows. */
  readonly papers: readonly { readonly study: string; readonly title: string; readonly rows: readonly RetestRow[] }[];
}

/** One for each dataset. */
export function retestAnswers(studies: readonly StudyResults[]): RetestAnswer[] {
  const parts = studies.flatMap((results) =>
    (results.retests ?? []).flatMap((record) => record.datasets.map((data) => ({ results, record, data }))),
  );
  return [...groupBy(parts, ({ data }) => `${data.label}: ${data.size}`).values()].map((group) => {
    const { label, size, assumed } = group[0].data;
    const papers = group.map(({ results, record }) => ({
      study: results.id,
      title: record.title,
      rows: results.claims
        .filter(({ group, key }) => record.groups.includes(group) && key?.dataset === label)
        .map((claim) => rowOf(claim, record)),
    }));
    return { dataset: label, size, assumed, papers, sentence: sentenceOf(label, papers) };
  });
}

function rowOf(claim: Claim, record: RetestRecord): RetestRow {
  const { id, key = {}, published, verdict, effect, reason } = claim;
  const cell = Object.entries(key).flatMap(([name, value]) => (name === 'dataset' ? [] : `${name}: ${value}`));
  const recorded = record.recorded.filter((each) => each.claim === id);
  const elsewhere = verdictsInWords(recorded);
  const shown = effect && formatEffect(effect);
  const size = shown && `${shown.label}: ${shown.value}${shown.interval ? ` (${shown.interval})` : ''}.`;
  const decided = verdict === 'holds' || verdict === 'fails';
  return {
    claim,
    says: cell.length > 0 ? `${published} (${cell.join(', ')})` : published,
    detail: [size, reason, elsewhere && `Public data: ${elsewhere}.`].filter(Boolean).join(' '),
    recorded,
    elsewhere,
    unusual: decided && recorded.length > 1 && recorded.every((each) => each.verdict !== verdict),
  };
}

function verdictsInWords(recorded: RetestRecord['recorded']): string {
  const counts = (['holds', 'fails', 'inconclusive'] as const)
    .map((verdict) => [verdict, recorded.filter((each) => each.verdict === verdict).length] as const)
    .filter(([, number]) => number > 0);
  if (counts.length === 1 && recorded.length > 1) return `${counts[0][0]} on all ${recorded.length}`;
  return counts.map(([verdict, number]) => `${verdict} on ${number}`).join(', ');
}

/** What is said of one conclusion, and of several. */
const STANDINGS = {
  holds: ['holds', 'hold'],
  fails: ['fails', 'fail'],
  mixed: ['depends on how it is tested', 'depend on how they are tested'],
  inconclusive: ['is inconclusive', 'are inconclusive'],
  untestable: ['cannot be tested', 'cannot be tested'],
  'not-run': ['was not run', 'were not run'],
} as const;

/** A conclusion counts once, however many cells it has, and our own questions do not count. */
function sentenceOf(dataset: string, papers: RetestAnswer['papers']): string {
  const standings = papers.flatMap(({ rows }) => {
    const theirs = rows.map(({ claim }) => claim).filter(({ ours }) => !ours);
    return [...groupBy(theirs, ({ group }) => group).values()].map(([first, ...others]) =>
      others.every(({ verdict }) => verdict === first.verdict) ? first.verdict : 'mixed',
    );
  });
  if (standings.length === 0) return `Only our own questions were put to ${dataset}.`;
  const clauses = Object.entries(STANDINGS).flatMap(([standing, [one, several]]) => {
    const number = standings.filter((each) => each === standing).length;
    return number === 0 ? [] : `${fixed(number, 0)} ${number === 1 ? one : several}`;
  });
  const whose = papers.length === 1 ? "the paper's" : "the papers'";
  clauses[0] += ` on ${dataset}`;
  return `Of ${whose} ${count(standings.length, 'conclusion')}, ${new Intl.ListFormat('en-GB').format(clauses)}.`;
}
