/** What a claim could come to, given the rounding of printed inputs and the corrections declared to them. */

import { type Correction, correctionsTo, editsOf, type Nudge } from '../study/corrections.ts';
import { columnIn } from '../study/data/printed-table.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import { namesIn } from '../study/file/study.ts';
import type { Scenario } from '../study/scenario.ts';
import { type Outcomes, outcomesOf } from './outcomes.ts';

/** One computation of a claim, which can be repeated on edited copies of the printed tables beneath it. */
export class Recomputation {
  readonly corrections: readonly Correction[];
  private readonly scenario: Scenario;
  private readonly index: number;
  private readonly alternative: boolean;
  private readonly tables: readonly string[];
  private probes: Promise<{ nudge: Nudge; outcomes: Outcomes }[]> | undefined;

  /** `alternative` takes the computation under the claim's `correction`. */
  constructor(scenario: Scenario, index: number, alternative: boolean) {
    const { study } = scenario.context;
    const claim = scenario.spec.claims[index];
    const computed = (alternative ? claim.correction?.computed : claim.computed) as Computed;
    this.scenario = scenario;
    this.index = index;
    this.alternative = alternative;
    this.tables = study.beneath(namesIn(computed)).filter((name) => study.sectionOf(name) === 'tables');
    this.corrections = correctionsTo(scenario.context, this.tables);
  }

  outcomes(corrections: readonly Correction[] = [], nudges: readonly Nudge[] = []): Promise<Outcomes> {
    const edits = editsOf(corrections, nudges);
    const scenario = edits.size === 0 ? this.scenario : this.scenario.redrawn({ edits });
    return outcomesOf(scenario, this.index, { corrected: this.alternative });
  }

  /**
   * The least and greatest value found within the rounding of the inputs. Each rounded cell is raised alone to see
   * which way it moves the result; then all are moved together, one way and the other. Both ends are attained.
   */
  async range(key: string, corrections: readonly Correction[]): Promise<[number, number] | undefined> {
    this.probes ??= this.probe();
    const numberIn = (outcomes: Outcomes): number => Number(outcomes.get(key)?.value ?? Number.NaN);
    const plain = numberIn(await this.outcomes());
    const raising = (await this.probes)
      .map(({ nudge, outcomes }) => ({ ...nudge, direction: Math.sign(numberIn(outcomes) - plain) }))
      .filter(({ direction }) => direction === 1 || direction === -1);
    if (raising.length === 0) return undefined;
    const lowering = raising.map((nudge) => ({ ...nudge, direction: -nudge.direction }));
    const values: number[] = [];
    for (const nudges of [[], raising, lowering]) values.push(numberIn(await this.outcomes(corrections, nudges)));
    const defined = values.filter(Number.isFinite);
    return defined.length === 0 ? undefined : [Math.min(...defined), Math.max(...defined)];
  }

  private async probe(): Promise<{ nudge: Nudge; outcomes: Outcomes }[]> {
    const { study, inputs } = this.scenario.context;
    const probes = [];
    for (const table of this.tables) {
      const { file, rounded = [] } = this.scenario.spec.tables[table];
      for (const name of rounded) {
        const printed = inputs.printed(file as string);
        const column = study.source.at(['tables', table, 'rounded'], () => columnIn(printed, name));
        for (const row of printed.rows.keys()) {
          const nudge = { table, row, column, direction: 1 };
          probes.push({ nudge, outcomes: await this.outcomes([], [nudge]) });
        }
      }
    }
    return probes;
  }
}
