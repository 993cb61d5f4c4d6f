import { EVIDENCE, type Evidence, type StudyResults } from '../../runner/results/study-results.ts';
import { type Entry, entriesOf, isOurs, type Standing, standingOf, WORDS, type Word } from './standing.ts';

/** From the paper outward: its own numbers, the re-run, and other real data. */
export const EVIDENCE_OUTWARD: readonly Evidence[] = [
  ...EVIDENCE.filter((evidence) => evidence !== 'independent'),
  'independent',
];

/** What one kind of evidence says of a conclusion. */
export interface Testimony extends Standing {
  readonly evidence: Evidence;
  readonly entries: readonly Entry[];
}

export interface Conclusion {
  readonly says: string;
  readonly where?: string;
  readonly entries: readonly Entry[];
  readonly testimony: readonly Testimony[];
  /** Over all the real evidence. Synthetic data has no say in it. */
  readonly word: Word;
}

/** The author's entries. Where there is none, the conclusion is ours, and so is its evidence. */
function authors(entries: readonly Entry[]): readonly Entry[] {
  return entries.every(isOurs) ? entries : entries.filter((entry) => !isOurs(entry));
}

/** A misprint in a table does not overturn a conclusion, so numbers decide only where nothing states it. */
function testimonyOf(evidence: Evidence, entries: readonly Entry[]): Testimony {
  const stated = standingOf(entries.flatMap(({ group, claims }) => (group.kind === 'conclusion' ? claims : [])));
  const standing = stated.tests.length > 0 ? stated : standingOf(entries.flatMap(({ claims }) => claims));
  return { evidence, entries, ...standing };
}

function overall(testimony: readonly Testimony[]): Word {
  const said = new Set(testimony.flatMap(({ evidence, word }) => (evidence === 'surrogate' ? [] : word.id)));
  if (said.has('holds') && said.has('fails')) return WORDS.mixed;
  return WORDS[(['mixed', 'holds', 'fails', 'unclear'] as const).find((id) => said.has(id)) ?? 'untested'];
}

function conclusionOf(says: string, where: string | undefined, named: readonly Entry[]): Conclusion {
  const entries = authors(named);
  const testimony = EVIDENCE_OUTWARD.map((evidence) =>
    testimonyOf(
      evidence,
      entries.filter(({ group }) => group.evidence === evidence),
    ),
  ).filter((each) => each.entries.length > 0);
  return { says, where, entries, testimony, word: overall(testimony) };
}

export function entriesNamed(entries: readonly Entry[], ids: readonly string[] = []): Entry[] {
  return [...new Set(ids)].flatMap((id) => entries.filter(({ group }) => group.id === id));
}

/** The conclusions of the study's summary. One that has no claims in these results is left out. */
export function statedConclusions(results: StudyResults): Conclusion[] {
  const entries = entriesOf(results);
  return (results.summary?.conclusions ?? [])
    .map(({ says, where, claims }) => conclusionOf(says, where, entriesNamed(entries, claims)))
    .filter((conclusion) => conclusion.entries.length > 0);
}

/** For a study with no summary: its headline conclusions, or else all of them. */
export function impliedConclusions(results: StudyResults): Conclusion[] {
  const all = authors(entriesOf(results)).filter(({ group }) => group.kind === 'conclusion');
  const headlines = all.filter(({ group }) => group.headline);
  return (headlines.length > 0 ? headlines : all).map((entry) =>
    conclusionOf(entry.group.what, entry.group.where, [entry]),
  );
}
