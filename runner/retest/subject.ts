import { type Panel, seriesOf } from '../../datasets/panel.ts';
import { counted, PERIOD_NOUNS } from '../../datasets/read/wording.ts';
import { type Demand, Inputs } from '../study/data/inputs.ts';
import type { DatasetSpec } from '../study/file/data-schema.ts';
import type { Study } from '../study/file/study.ts';

/** A dataset that a paper's conclusions are put to. */
export interface Subject {
  /** A valid name for a dataset. */
  readonly name: string;
  readonly label: string;
  /** Of a known frequency. Absent for public data that has not been fetched. */
  readonly panel?: Panel;
  /** The id of that public data. */
  readonly public?: string;
  /** What had to be assumed about it, a sentence each. */
  readonly assumed: readonly string[];
}

const TAKEN_AS_MONTHS =
  'The periods have no dates, so they are taken to be months. If they are not, say so with `--frequency`.';

export function subjectOf(name: string, label: string, whole: Panel): Subject {
  const panel = fromFirstKnown(whole);
  if (panel.frequency !== 'unknown') return { name, label, panel, assumed: [] };
  return { name, label, panel: { ...panel, frequency: 'monthly' }, assumed: [TAKEN_AS_MONTHS] };
}

/** A design counts from the start of an item's history, which for one that began late is not the start of the file. */
function fromFirstKnown(panel: Panel): Panel {
  const { ids, offsets, starts, values, drivers } = panel;
  const blanks = ids.map((_, item) => seriesOf(panel, item).findIndex((demand) => !Number.isNaN(demand)));
  if (blanks.every((count) => count <= 0)) return panel;
  const ends = new Uint32Array(offsets.length);
  const firsts = blanks.map((count, item) => offsets[item] + Math.max(0, count));
  for (const [item, first] of firsts.entries()) ends[item + 1] = ends[item] + offsets[item + 1] - first;
  function cut(numbers: Float64Array): Float64Array {
    const kept = new Float64Array(ends[ids.length]);
    for (const [item, first] of firsts.entries()) kept.set(numbers.subarray(first, offsets[item + 1]), ends[item]);
    return kept;
  }
  return {
    ...panel,
    values: cut(values),
    offsets: ends,
    starts: starts.map((start, item) => start + firsts[item] - offsets[item]),
    drivers: new Map([...drivers].map(([name, numbers]) => [name, cut(numbers)])),
  };
}

export function sizeInWords({ panel }: Subject): string {
  if (!panel) return 'not fetched';
  return `${counted(panel.ids.length, 'item')} over ${counted(panel.periods.length, PERIOD_NOUNS[panel.frequency])}`;
}

/** Re-tests read no demand file: a dataset's `file` is the label of a subject, which has been read already. */
export class SubjectInputs extends Inputs {
  private readonly subjects: readonly Subject[];

  constructor(study: Study, dataDir: string | undefined, subjects: readonly Subject[]) {
    super(study, dataDir);
    this.subjects = subjects;
  }

  override async demandFile({ file }: DatasetSpec): Promise<Demand | undefined> {
    const panel = this.subjects.find(({ label }) => label === file)?.panel;
    return panel && { panel, decisions: [] };
  }
}
