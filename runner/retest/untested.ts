/** Every conclusion has a verdict on every dataset. Where nothing could be computed, it says what was missing. */

import type { Claim, StudyResults } from '../results/study-results.ts';
import { namesIn } from '../study/file/study.ts';
import { CLIPPED } from '../study/score-table.ts';
import { claimId } from '../verdicts/judge.ts';
import type { Retest } from './retest.ts';
import type { Subject } from './subject.ts';

const NO_EFFECT = 'Its effect is undefined on this data, as when there is no demand to forecast.';

export async function claimsOnEverySubject(retest: Retest, { claims }: StudyResults): Promise<Claim[]> {
  const all: Claim[] = [];
  for (const { id, where, conclusion = '', computed, ours } of retest.scenario.spec.claims) {
    const beneath = retest.scenario.context.study.beneath(computed ? namesIn(computed) : []);
    for (const subject of retest.subjects) {
      const { label } = subject;
      const found = claims.filter(({ group, key }) => group === id && key?.dataset === label);
      const lacks = retest.designs.flatMap((each) =>
        each.subject === subject && beneath.includes(each.dataset) ? each.lacks : [],
      );
      if (lacks.length === 0 && found.some(({ effect, verdict }) => effect || verdict === 'not-run')) {
        all.push(...found.map(untestableWithoutEffect));
        continue;
      }
      all.push({
        id: unused(claimId(id, [label]), [
          ...claims.filter(({ key }) => key?.dataset && key.dataset !== label),
          ...all,
        ]),
        group: id,
        key: { dataset: label },
        where,
        evidence: 'independent',
        published: conclusion,
        computed: null,
        verdict: 'untestable',
        reason: [...new Set(lacks)].join(' ') || (await whyEmpty(retest, subject, beneath)),
        ours: ours === true || undefined,
      });
    }
  }
  return all;
}

/** Two labels may give one id, as those in another script do. */
function unused(base: string, taken: readonly Claim[]): string {
  let id = base;
  for (let copy = 2; taken.some((claim) => claim.id === id); copy++) id = `${base}.${copy}`;
  return id;
}

function untestableWithoutEffect(claim: Claim): Claim {
  return claim.verdict === 'inconclusive' && !claim.effect
    ? { ...claim, verdict: 'untestable', reason: NO_EFFECT }
    : claim;
}

/** The data met the needs that the designs state, and still gave nothing. */
async function whyEmpty({ scenario, designs }: Retest, subject: Subject, beneath: readonly string[]): Promise<string> {
  const causes: { count: number; what: string }[] = [];
  for (const name of beneath.filter((each) => Object.hasOwn(scenario.spec.experiments, each))) {
    const table = (await scenario.experiment(name)).exclusions();
    for (let row = 0; row < table.size; row++) {
      const [dataset, count, what] = ['dataset', 'count', 'what'].map((column) => table.column(column)[row]);
      if (dataset === subject.label && what !== CLIPPED) causes.push({ count: Number(count), what: String(what) });
    }
  }
  const [commonest] = causes.sort((a, b) => b.count - a.count);
  if (commonest) return `No item could be scored: ${commonest.what.replace(/^[^:]*: /, '')}.`;
  for (const { dataset, design, subject: own } of designs) {
    if (own !== subject || !beneath.includes(dataset) || (await scenario.panel(dataset))?.ids.length !== 0) continue;
    return `It needs ${design.description ?? `items where ${design.keep}`}, and the data has none.`;
  }
  return NO_EFFECT;
}
