import type { Panel } from '../../datasets/panel.ts';
import { PERIOD_NOUNS } from '../../datasets/read/wording.ts';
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
  'The periods have no dates, so they are taken to be months. If they are not, say so with --frequency.';

export function subjectOf(name: string, label: string, panel: Panel): Subject {
  if (panel.frequency !== 'unknown') return { name, label, panel, assumed: [] };
  return { name, label, panel: { ...panel, frequency: 'monthly' }, assumed: [TAKEN_AS_MONTHS] };
}

export function sizeInWords({ panel }: Subject): string {
  if (!panel) return 'not fetched';
  const counted = (number: number, noun: string): string =>
    `${number.toLocaleString('en-GB')} ${noun}${number === 1 ? '' : 's'}`;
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
