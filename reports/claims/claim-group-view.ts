import { agrees } from '../../runner/results/counting.ts';
import type { Claim, ClaimGroup, ReadingResult } from '../../runner/results/study-results.ts';
import { type Entry, isOurs, type Standing, standingOf, wordOf } from '../answer/standing.ts';
import { count } from '../format.ts';
import { distinct } from '../group-by.ts';
import { anchor } from '../links.ts';
import { type Marker, RECONSTRUCTION_NOTE } from '../reconstructions.ts';
import { EVIDENCE_TERMS, type EvidenceTerm } from '../vocabulary.ts';
import { type ClaimView, claimView, keyValues } from './claim-view.ts';
import { type Footnote, footnotes } from './footnotes.ts';
import { type Grid, gridOf } from './grid.ts';
import { outcomeInWords } from './outcome.ts';

const SORTABLE_CLAIMS = 15;
const OPTIONAL_PARTS = [
  'published',
  'ours',
  'corrected',
  'accepted',
  'interval',
  'support',
  'effect',
  'evidence',
] as const;

interface Cell extends ClaimView {
  readonly keys: readonly string[];
  /** It counts against the paper, so it shows even while the other cells are folded. */
  readonly isAmiss: boolean;
  readonly mark?: string;
}

export interface ClaimGroupView extends Omit<ClaimGroup, 'evidence'> {
  readonly anchor: string;
  readonly evidence: EvidenceTerm;
  /** Its line names its evidence, unless that is the paper's own. */
  readonly isTagged: boolean;
  readonly standing: Standing;
  readonly outcome: string;
  readonly single?: ClaimView;
  readonly cells: readonly Cell[];
  readonly grid?: Grid<Cell>;
  readonly has: Readonly<Record<string, boolean>>;
  /** The label that every effect shares, if they do. */
  readonly effectLabel?: string;
  readonly sortable: boolean;
  /** On the cells that are amiss, and on the rest. */
  readonly footnotes: readonly Footnote[];
  readonly minorFootnotes: readonly Footnote[];
  readonly notes: readonly string[];
}

export interface GroupContext {
  readonly mark: Marker;
  readonly limit: number;
  readonly readings: readonly ReadingResult[];
  readonly causes: ReadonlyMap<string | undefined, string>;
}

/** Conclusions are always shown, because the front page links to them. */
function withinLimit({ group, claims }: Entry, limit: number): readonly Claim[] {
  if (group.kind === 'conclusion' || claims.length <= limit) return claims;
  return claims.filter((claim) => !agrees(claim.verdict)).slice(0, limit);
}

function remarkOn(claim: Claim, entry: Entry, { causes }: GroupContext): string | undefined {
  const parts = [
    claim.ours && !isOurs(entry) && 'Our own question, which does not count for the paper or against it.',
    claim.foregone && `Not counted, because it ${claim.foregone.kind.replace('-', ' ')}. ${claim.foregone.reason}`,
    claim.reason === claim.cause ? undefined : claim.reason,
    claim.truncated &&
      entry.claims.length > 1 &&
      `${claim.published} stands for ${claimView(claim, entry.group).accepted}.`,
    causes.get(claim.cause),
  ];
  return parts.filter(Boolean).join(' ') || undefined;
}

export function claimGroupView(entry: Entry, context: GroupContext): ClaimGroupView {
  const { group, claims } = entry;
  const shown = withinLimit(entry, context.limit);
  const remarks = shown.map((claim) => remarkOn(claim, entry, context));
  const isAmiss = shown.map((claim) => wordOf(claim) === 'fails');
  const sharedRemark = distinct(remarks).length === 1 ? remarks[0] : undefined;
  const major = remarks.filter((_, index) => isAmiss[index]);
  const lettered = footnotes(sharedRemark ? [] : [...major, ...remarks]);
  const cells = shown.map((claim, index) => ({
    ...claimView(claim, group),
    keys: keyValues(claim, group.by).map(context.mark),
    isAmiss: isAmiss[index],
    mark: lettered.get(remarks[index])?.mark,
  }));
  const isGrid = group.kind === 'number' && shown.length === claims.length && !cells.some((cell) => cell.evidence);
  const effectLabels = distinct(cells.flatMap((cell) => cell.effect?.label ?? []));
  const isMarked = shown.some((claim) => keyValues(claim, group.by).some((key) => context.mark(key) !== key));
  const omitted = count(claims.length - shown.length, 'more value');
  const outcome = outcomeInWords(entry, context.readings);
  return {
    ...group,
    anchor: anchor('group', group.id),
    evidence: EVIDENCE_TERMS[group.evidence],
    isTagged: group.evidence !== 'original',
    standing: standingOf(claims),
    outcome,
    single: claims.length === 1 && group.by.length === 0 ? cells[0] : undefined,
    cells,
    grid: isGrid ? gridOf(group.by, cells) : undefined,
    has: {
      ...Object.fromEntries(OPTIONAL_PARTS.map((part) => [part, cells.some((cell) => cell[part] !== undefined)])),
      effectInterval: cells.some((cell) => cell.effect?.interval),
      weak: shown.some((claim) => claim.weak),
      explained: shown.some(({ verdict }) => verdict === 'explained'),
    },
    sortable: cells.length > SORTABLE_CLAIMS,
    effectLabel: effectLabels.length === 1 ? effectLabels[0] : undefined,
    footnotes: [...lettered.values()].filter(({ text }) => major.includes(text)),
    minorFootnotes: [...lettered.values()].filter(({ text }) => !major.includes(text)),
    notes: [
      sharedRemark === outcome ? undefined : sharedRemark,
      group.note,
      isMarked ? RECONSTRUCTION_NOTE : undefined,
      shown.length < claims.length ? `To keep this page small, ${omitted} are in results.json only.` : undefined,
    ].flatMap((note) => note ?? []),
  };
}
