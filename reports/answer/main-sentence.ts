import { listed } from '../../datasets/read/wording.ts';
import type { Claim } from '../../runner/results/study-results.ts';
import { distinct } from '../group-by.ts';
import { evidenceTermsFor } from '../vocabulary.ts';
import { breakdown, effectRange } from './breakdown.ts';
import type { Conclusion, Testimony } from './conclusions.ts';
import { WORDS } from './standing.ts';

/** What follows the verb. The last witness, if it is real data, also gives the size of its effect. */
function placeOf({ evidence, word, tests, holds, fails, score }: Testimony, usualPlace: string): string {
  const [dataset, ...others] = distinct(tests.map(({ key }) => key?.dataset));
  const isReal = evidence === 'independent';
  const place = `on ${isReal && dataset && others.length === 0 ? `the ${dataset} data` : usualPlace}`;
  if (word.id === 'mixed') return `${place} (${breakdown(tests).join('; ')})`;
  if (score && word.id === 'unclear') return `${place} (though it ${breakdown(tests)[0]})`;
  const decided = holds || fails;
  if (score) {
    return `in ${decided} of ${tests.length} tests ${place} (the ${tests.length - decided > 1 ? 'rest are' : 'other is'} unclear)`;
  }
  if (tests.some(({ verdict }) => verdict === 'explained')) return `${place} (with a declared correction)`;
  const range = isReal && effectRange(tests);
  if (!range) return place;
  const { about, unit = '' } = tests[0].effect ?? {};
  return `${place}, where the ${range.label} is ${range.value}${about ? ` against ${about}${unit}` : ''}`;
}

/**
 * What became of one conclusion, to follow its subject: "holds on the paper's own numbers, but fails on other real
 * data". Synthetic data is the weakest witness, so it is called only where there are not two real ones.
 */
export function fateOf({ testimony }: Conclusion, studyClaims: readonly Claim[]): string | undefined {
  const terms = evidenceTermsFor(studyClaims);
  const tested = testimony.filter(({ tests }) => tests.length > 0);
  const real = tested.filter(({ evidence }) => evidence !== 'surrogate');
  const clauses: { verb: string; places: string[] }[] = [];
  for (const each of real.length >= 2 ? real : tested) {
    const [verb, place] = [each.word.verbs[0], placeOf(each, terms[each.evidence].place)];
    if (clauses.at(-1)?.verb === verb) clauses.at(-1)?.places.push(place);
    else clauses.push({ verb, places: [place] });
  }
  const parts = clauses.map(({ verb, places }) => `${verb} ${listed(places)}`);
  if (parts.length < 2) return parts[0];
  return `${parts.slice(0, -1).join(', ')}, ${clauses[0].verb === WORDS.holds.verbs[0] ? 'but' : 'and'} ${parts.at(-1)}`;
}
