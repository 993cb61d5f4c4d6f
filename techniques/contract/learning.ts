import type { Lessons } from '../technique.ts';
import { type Clauses, requireSame, requireThat } from './clause.ts';
import { forecastOf, historiesToLearnFrom, LUMPY, type Outcome, pastOf, type Rig, VARIED } from './rig.ts';

function afterLearning({ technique }: Rig, histories: readonly Float64Array[]): Lessons | undefined {
  return technique.learn?.(pastOf(histories));
}

export const LEARNING_CLAUSES: Clauses = {
  'leaves the histories that it learns from as they were'(rig): void {
    const histories = historiesToLearnFrom();
    afterLearning(rig, histories);
    for (const [item, history] of historiesToLearnFrom().entries()) {
      requireSame([...histories[item]], [...history], 'as a history that it has learnt from');
    }
  },

  'learns the same from the same past, whatever it has learnt since'(rig): void {
    const lessons = afterLearning(rig, historiesToLearnFrom());
    const taught = (each: Lessons | undefined): Outcome => forecastOf(rig.fed(VARIED, { lessons: each }));
    const first = taught(lessons);
    afterLearning(
      rig,
      historiesToLearnFrom().map((history) => history.map((each) => 9 * each + 1)),
    );
    requireSame(taught(lessons), first, 'once it has also learnt from other demand');
    requireSame(taught(afterLearning(rig, historiesToLearnFrom())), first, 'when it learns a second time');
  },

  'leaves its lesson as it was for the next item'(rig): void {
    const lessons = afterLearning(rig, historiesToLearnFrom());
    const [first, , again] = [VARIED, LUMPY, VARIED].map((history) => forecastOf(rig.fed(history, { lessons })));
    requireSame(again, first, 'once its lesson has served other items');
  },

  'learns from items that are empty, short or partly missing'(rig): void {
    const ragged = [[], [3], [Number.NaN], LUMPY.with(5, Number.NaN), VARIED];
    for (const histories of [ragged, [[]]]) {
      const lessons = afterLearning(
        rig,
        histories.map((history) => Float64Array.from(history)),
      );
      const outcome = forecastOf(rig.fed(VARIED, { lessons }));
      requireThat(typeof outcome === 'string' || outcome.every(Number.isFinite), outcome, 'after such a lesson');
    }
  },
};
