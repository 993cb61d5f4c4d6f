import type { Grid } from '../grid.ts';
import type { Reading } from '../reading.ts';
import type { Survey } from '../survey.ts';

/** What a rule about the numbers has to go on. */
export interface Findings {
  readonly grid: Grid;
  readonly survey: Survey;
  readonly reading: Reading;
}
