/** Gives each entry of claims its place on the page, open or folded. */

import { whatCounts } from '../../runner/results/counting.ts';
import type { StudyResults } from '../../runner/results/study-results.ts';
import type { Answer } from '../answer/answer.ts';
import type { Conclusion } from '../answer/conclusions.ts';
import { numbersSentence, testedNumbers } from '../answer/printed-numbers.ts';
import { type Entry, entriesOf, isOurs, isTested, wordOf } from '../answer/standing.ts';
import { causeNotes } from '../claims/causes.ts';
import { type ClaimGroupView, claimGroupView } from '../claims/claim-group-view.ts';
import { groupBy } from '../group-by.ts';
import { anchor } from '../links.ts';
import { reconstructionMarker } from '../reconstructions.ts';
import { lineCount, type Room, textHeight } from '../room.ts';
import { evidenceTermsFor } from '../vocabulary.ts';

/** A longer table stays folded, whatever the room. In pixels. */
const TALLEST_OPEN = 640;
/** The tables that open may not crowd out the figures. */
const MOST_OPEN = 3;

/** The folds for whatever does not go against the paper. */
const SHELVES = {
  sameCause: 'Further cells that the same causes move',
  original: 'What comes out as printed',
  sample: 'Re-run on a sample of the paper’s data',
  surrogate: 'Re-run on synthetic data',
  independent: 'More tests on other real data',
  untested: 'What was not tested, and why',
} as const;

function lineHeight({ what, outcome }: ClaimGroupView): number {
  return 14 + 20 * (lineCount(what) + lineCount(outcome));
}

function bodyHeight({ grid, cells, notes, footnotes }: ClaimGroupView): number {
  const marked = grid?.rows.filter((row) => row.cells.some((cell) => cell?.isAmiss)).length ?? 0;
  const table = grid ? 55 + 28 * grid.rows.length + 20 * marked : 35 + 26 * cells.length;
  return 80 + table + textHeight(notes.join(' '), ...footnotes.map(({ text }) => text));
}

interface ConclusionView extends Pick<Conclusion, 'says' | 'where'> {
  readonly number: number;
  readonly anchor: string;
  readonly height: number;
  readonly testimony: readonly object[];
}

class Layout {
  private readonly views: ReadonlyMap<string, ClaimGroupView>;
  private readonly placed: Set<string> = new Set();
  private readonly room: Room;
  private readonly terms: ReturnType<typeof evidenceTermsFor>;

  constructor(results: StudyResults, limit: number, room: Room) {
    const shared = { limit, readings: results.readings.results, causes: causeNotes(results.claims) };
    this.views = new Map(
      entriesOf(results).map((entry) => [
        entry.group.id,
        claimGroupView(entry, { ...shared, mark: reconstructionMarker(results, entry.group.evidence) }),
      ]),
    );
    this.room = room;
    this.terms = evidenceTermsFor(results.claims);
  }

  isFree({ group }: Entry): boolean {
    return !this.placed.has(group.id);
  }

  viewOf({ group }: Entry): ClaimGroupView {
    return this.views.get(group.id) as ClaimGroupView;
  }

  place(entry: Entry): ClaimGroupView {
    this.placed.add(entry.group.id);
    return this.viewOf(entry);
  }

  /** A line for each entry while there is room. */
  list(entries: readonly Entry[]): { shown: ClaimGroupView[]; folded: ClaimGroupView[] } | undefined {
    const views = entries.map((entry) => this.place(entry));
    return views.length > 0 ? this.room.split(views, lineHeight) : undefined;
  }

  /** A printed table belongs with the other tables, and an entry has one home. Elsewhere, its line is a link. */
  conclusion({ says, where, testimony }: Conclusion, number: number): ConclusionView {
    const lines = testimony.flatMap(({ entries }) => entries.map((entry) => lineHeight(this.viewOf(entry))));
    return {
      says,
      where,
      number,
      anchor: anchor('conclusion', String(number)),
      height: lines.reduce((sum, height) => sum + height, 65 + 10 * testimony.length),
      testimony: testimony.map(({ evidence, entries }) => ({
        evidence: this.terms[evidence],
        groups: entries.map((entry) =>
          entry.group.kind === 'conclusion' && this.isFree(entry)
            ? this.place(entry)
            : { ...this.viewOf(entry), isLink: true },
        ),
      })),
    };
  }

  /** Opens the first tables that fit. A single number needs no table: its line quotes it. */
  opened(views: readonly ClaimGroupView[]): object[] {
    let open = 0;
    return views.map((view) => {
      const isTable = view.kind === 'number' && !view.single;
      const isOpen =
        isTable && open < MOST_OPEN && bodyHeight(view) <= TALLEST_OPEN && this.room.take(bodyHeight(view));
      if (isOpen) open++;
      return { ...view, isOpen };
    });
  }
}

function shelfOf({ group, claims }: Entry): keyof typeof SHELVES {
  if (!claims.some(isTested)) return 'untested';
  const isMoved = group.evidence === 'original' && claims.some((claim) => wordOf(claim) === 'fails' && !claim.ours);
  return isMoved ? 'sameCause' : group.evidence;
}

export function claimSections(results: StudyResults, answer: Answer, limit: number, room: Room): object {
  const layout = new Layout(results, limit, room);
  const stated = answer.areStated ? answer.conclusions.map((each, index) => layout.conclusion(each, index + 1)) : [];
  const conclusions = room.split(stated, ({ height }) => height);
  const implied = layout.list(answer.areStated ? [] : answer.conclusions.flatMap(({ entries }) => entries));
  const free = (): Entry[] => entriesOf(results).filter((entry) => layout.isFree(entry));
  const ourQuestions = layout.list(free().filter(isOurs));

  // Synthetic data cannot convict a printed number, and other real data tests conclusions alone.
  const { counted } = whatCounts(
    results.claims.filter(({ evidence }) => evidence === 'original' || evidence === 'sample'),
  );
  const amiss = new Set(counted.filter((claim) => wordOf(claim) === 'fails').map(({ group }) => group));
  const disagreements = layout.list(
    free()
      .filter(({ group }) => amiss.has(group.id))
      .sort((a, b) => Number(b.group.headline) - Number(a.group.headline)),
  );
  const shelved = groupBy(free(), shelfOf);
  const printsNumbers = results.claimGroups.some(({ kind }) => kind === 'number');
  const numbers = testedNumbers(entriesOf(results), 'original');
  return {
    hasConclusions: answer.conclusions.length > 0,
    claimsTitle: (disagreements || shelved.size > 0) && (printsNumbers ? 'Published against ours' : 'Other claims'),
    numbersSentence: numbers.length > 0 && numbersSentence(numbers, 'that we recomputed'),
    conclusions,
    implied,
    ourQuestions,
    disagreements: disagreements && { ...disagreements, shown: layout.opened(disagreements.shown) },
    shelves: Object.entries(SHELVES).flatMap(([id, title]) => {
      const groups = shelved.get(id as keyof typeof SHELVES)?.map((entry) => layout.place(entry));
      return groups ? { anchor: id === 'untested' ? 'untestable' : `evidence-${id}`, title, groups } : [];
    }),
  };
}
