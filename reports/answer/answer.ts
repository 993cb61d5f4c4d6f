/** What became of a paper, in a sentence or two. Every word of it follows from the verdicts. */

import { listed } from '../../datasets/read/wording.ts';
import type { Evidence, StudyResults } from '../../runner/results/study-results.ts';
import { count } from '../format.ts';
import { EVIDENCE_TERMS } from '../vocabulary.ts';
import { type Conclusion, impliedConclusions, statedConclusions } from './conclusions.ts';
import { fateOf } from './main-sentence.ts';
import { numbersScore, numbersSentence, testedNumbers } from './printed-numbers.ts';
import { rankingOf, rankingSentences } from './ranking.ts';
import { type Entry, entriesOf, WORDS } from './standing.ts';

export interface Answer {
  /** The paper's own answer to its question, which the first sentence is about. */
  readonly main?: Conclusion;
  readonly conclusions: readonly Conclusion[];
  /** They come from the study's summary, and not from its claims one by one. */
  readonly areStated: boolean;
  readonly sentences: readonly string[];
}

function waitsForData(entries: readonly Entry[]): boolean {
  return entries.some(({ claims }) => claims.some(({ verdict }) => verdict === 'not-run'));
}

function hasOnlySyntheticEvidence({ word, testimony }: Conclusion): boolean {
  return word.id === 'untested' && testimony.some(({ tests }) => tests.length > 0);
}

/** "Of the 3 other conclusions, 2 hold and 1 fails", or "Both other conclusions hold". `these` may follow the noun. */
export function fatesSentence(conclusions: readonly Conclusion[], noun: string, these = ''): string | undefined {
  if (!conclusions.some(({ testimony }) => testimony.some(({ tests }) => tests.length > 0))) return undefined;
  const synthetic = conclusions.filter(hasOnlySyntheticEvidence);
  const real = conclusions.filter((conclusion) => !synthetic.includes(conclusion));
  const fates = [
    ...Object.values(WORDS).map(({ id, verbs }) => ({ verbs, size: real.filter(({ word }) => word.id === id).length })),
    { verbs: ['was', 'were'].map((verb) => `${verb} tried on synthetic data alone`), size: synthetic.length },
  ]
    .filter(({ size }) => size > 0)
    .map(({ verbs, size }) => ({ size, verb: verbs[size > 1 ? 1 : 0] }));
  const { length } = conclusions;
  if (length === 1) return `The one ${noun}${these} ${fates[0].verb}.`;
  if (fates.length === 1) return `${length === 2 ? 'Both' : `All ${length}`} ${noun}s${these} ${fates[0].verb}.`;
  return `Of the ${length} ${noun}s${these}, ${listed(fates.map(({ size, verb }) => `${size} ${verb}`))}.`;
}

function aboutNumbers(entries: readonly Entry[]): string | undefined {
  const kinds: readonly Evidence[] = ['original', 'sample', 'surrogate'];
  const numbers = kinds.map((evidence) => testedNumbers(entries, evidence)).find(({ length }) => length > 0);
  if (!numbers) return undefined;
  const { evidence } = numbers[0];
  if (evidence === 'original') return numbersSentence(numbers, 'that we recomputed');
  return `On ${EVIDENCE_TERMS[evidence].place}, our 95% range covers ${numbersScore(numbers).share} published numbers.`;
}

function withoutTests(results: StudyResults, entries: readonly Entry[]): string[] {
  if (waitsForData(entries)) return ['Nothing has been tested yet, because the public data is missing.'];
  if (entries.length > 0) return ['Nothing available can test its claims.'];
  const ranking = results.findings.length === 0 && rankingOf(results);
  if (ranking) return rankingSentences(ranking);
  const exhibits = listed([count(results.tables.length, 'table'), count(results.figures.length, 'figure')]);
  return (results.findings[0] ?? `There are no claims to test. The study has ${exhibits}.`).split(/(?<=\.) (?=[A-Z`])/);
}

export function answerOf(results: StudyResults): Answer {
  const entries = entriesOf(results);
  const stated = statedConclusions(results);
  const areStated = stated.length > 0;
  const conclusions = areStated ? stated : impliedConclusions(results);
  const leads = areStated ? stated[0].says === results.summary?.conclusions?.[0].says : conclusions.length === 1;
  const main = leads ? conclusions[0] : undefined;
  const noun = results.citation ? 'conclusion' : 'claim';
  const isAboutNumbers = main?.entries.every(({ group }) => group.kind === 'number');
  const fate = main && !isAboutNumbers && fateOf(main, results.claims);
  const first = main && isAboutNumbers ? aboutNumbers(main.entries) : fate && `That ${noun} ${fate}.`;
  const rest = [
    main ? fatesSentence(conclusions.slice(1), `other ${noun}`) : fatesSentence(conclusions, noun),
    first && isAboutNumbers ? undefined : aboutNumbers(entries),
  ].filter((sentence) => sentence !== undefined);
  const excuse =
    main &&
    rest.length > 0 &&
    `That ${noun} ${waitsForData(main.entries) ? 'waits for public data' : 'could not be tested'}.`;
  const sentences = [first || excuse, ...rest].filter((sentence) => typeof sentence === 'string');
  return {
    main,
    conclusions,
    areStated,
    sentences: sentences.length > 0 ? sentences.slice(0, 2) : withoutTests(results, entries),
  };
}
