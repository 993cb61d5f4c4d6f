/** Which of the papers' conclusions hold on a team's dataset, by how much, and how that compares with the public data. */

import type { Claim, RetestRecord, StudyResults } from '../../runner/results/study-results.ts';
import { WORDS, type WordId, wordOf } from '../answer/standing.ts';
import { count } from '../format.ts';
import { distinct, groupBy } from '../group-by.ts';

export interface RetestRow {
  readonly claim: Claim;
  /** Which of the conclusion's cells this is, where it has several. */
  readonly cell: string;
  readonly recorded: RetestRecord['recorded'];
  /** Such as "holds on 2, fails on 1". Empty where nothing is recorded. */
  readonly elsewhere: string;
  /** No public dataset shares its verdict, and one has the opposite. */
  readonly unusual: boolean;
}

export interface RetestAnswer {
  /** Its label, in quotation marks. */
  readonly dataset: string;
  readonly size: string;
  readonly sentence: string;
  /** How many conclusions go against the public data. Empty where none can be compared. */
  readonly comparison: string;
  readonly assumed: readonly string[];
  /** `study` is the id of the results that hold the rows. */
  readonly papers: readonly { readonly study: string; readonly title: string; readonly rows: readonly RetestRow[] }[];
}

const ORDER: readonly WordId[] = ['holds', 'fails', 'mixed', 'unclear', 'untested'];
const OPPOSITES: Readonly<Record<string, WordId>> = { holds: 'fails', fails: 'holds' };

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
    const dataset = `“${label}”`;
    return { dataset, size, assumed, papers, sentence: sentenceOf(dataset, papers), comparison: comparisonOf(papers) };
  });
}

function rowOf(claim: Claim, record: RetestRecord): RetestRow {
  const cell = Object.entries(claim.key ?? {}).flatMap(([name, value]) =>
    name === 'dataset' ? [] : `${name}: ${value}`,
  );
  const recorded = record.recorded.filter((each) => each.claim === claim.id);
  const word = wordOf(claim);
  const others = recorded.map(({ verdict }) => wordOf({ ...claim, verdict, foregone: undefined }));
  const counts = [...groupBy(others, (each) => each)].sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b));
  const all = others.length > 1 ? `all ${others.length}` : recorded[0]?.dataset;
  return {
    claim,
    cell: cell.join(', '),
    recorded,
    elsewhere: counts.map(([id, { length }]) => `${WORDS[id].label} on ${counts.length > 1 ? length : all}`).join(', '),
    unusual: Object.hasOwn(OPPOSITES, word) && others.includes(OPPOSITES[word]) && !others.includes(word),
  };
}

/** A conclusion counts once, and is mixed unless all its cells agree. Our own questions do not count. */
function conclusionsOf(papers: RetestAnswer['papers']): { word: WordId; unusual: boolean }[] {
  return papers.flatMap(({ rows }) => {
    const theirs = rows.filter(({ claim }) => !claim.ours);
    return [...groupBy(theirs, ({ claim }) => claim.group).values()].map((cells) => {
      const [word, ...others] = distinct(cells.map(({ claim }) => wordOf(claim)));
      return { word: others.length > 0 ? 'mixed' : word, unusual: cells.some(({ unusual }) => unusual) };
    });
  });
}

function sentenceOf(dataset: string, papers: RetestAnswer['papers']): string {
  const conclusions = conclusionsOf(papers);
  const [first, ...others] = ORDER.flatMap((id) => {
    const { length } = conclusions.filter(({ word }) => word === id);
    return length === 0 ? [] : `${length} ${WORDS[id].verbs[length === 1 ? 0 : 1]}`;
  });
  if (!first) return `Only our own questions were put to ${dataset}.`;
  const clauses = new Intl.ListFormat('en-GB').format([`${first} on ${dataset}`, ...others]);
  return `Of the ${papers.length === 1 ? "paper's" : "papers'"} ${count(conclusions.length, 'conclusion')}, ${clauses}.`;
}

function comparisonOf(papers: RetestAnswer['papers']): string {
  const compared = papers.some(({ rows }) =>
    rows.some(({ claim, recorded }) => !claim.ours && recorded.length > 0 && Object.hasOwn(OPPOSITES, wordOf(claim))),
  );
  if (!compared) return '';
  const { length } = conclusionsOf(papers).filter(({ unusual }) => unusual);
  return `${length || 'None'} ${length > 1 ? 'go' : 'goes'} against the public data.`;
}
