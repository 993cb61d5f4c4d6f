/** What a claim could come to, given the rounding of printed inputs and the corrections declared to them. */

import { columnIn, type Place, placeOf, type TableEdits } from '../data/printed-table.ts';
import type { Computed } from '../study/claim-schema.ts';
import { namesIn } from '../study/study.ts';
import type { World } from '../world.ts';
import { type Outcomes, outcomesOf } from './outcomes.ts';

export interface Correction extends Place {
  readonly table: string;
  readonly corrected: string;
  readonly reason: string;
}

interface Nudge extends Place {
  readonly table: string;
  readonly direction: number;
}

export function correctionsTo(world: World, tables: readonly string[]): Correction[] {
  const { study, inputs } = world.setting;
  return tables.flatMap((table) => {
    const { file, corrections = [] } = world.spec.tables[table];
    return corrections.map((correction, index) => ({
      table,
      corrected: correction.corrected,
      reason: correction.reason,
      ...study.source.at(['tables', table, 'corrections', index], () =>
        placeOf(inputs.printed(file as string), correction),
      ),
    }));
  });
}

/** One computation of a claim, which can be repeated on edited copies of the printed tables beneath it. */
export class Recomputation {
  readonly corrections: readonly Correction[];
  private readonly world: World;
  private readonly index: number;
  private readonly alternative: boolean;
  private readonly tables: readonly string[];
  private probes: Promise<{ nudge: Nudge; outcomes: Outcomes }[]> | undefined;

  /** `alternative` takes the computation under the claim's `correction`. */
  constructor(world: World, index: number, alternative: boolean) {
    const { study } = world.setting;
    const claim = world.spec.claims[index];
    const computed = (alternative ? claim.correction?.computed : claim.computed) as Computed;
    this.world = world;
    this.index = index;
    this.alternative = alternative;
    this.tables = study.beneath(namesIn(computed)).filter((name) => study.sectionOf(name) === 'tables');
    this.corrections = correctionsTo(world, this.tables);
  }

  outcomes(corrections: readonly Correction[] = [], nudges: readonly Nudge[] = []): Promise<Outcomes> {
    const edited = new Set([...corrections, ...nudges].map(({ table }) => table));
    const edits = [...edited].map((table): [string, TableEdits] => [
      table,
      {
        corrections: corrections.filter((edit) => edit.table === table),
        nudges: nudges.filter((edit) => edit.table === table),
      },
    ]);
    const world = edits.length === 0 ? this.world : this.world.redrawn({ edits: new Map(edits) });
    return outcomesOf(world, this.index, { corrected: this.alternative });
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
    const { study, inputs } = this.world.setting;
    const probes = [];
    for (const table of this.tables) {
      const { file, rounded = [] } = this.world.spec.tables[table];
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
