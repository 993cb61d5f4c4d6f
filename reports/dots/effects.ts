/** The effects that conclusions rest on, as rows of a dot plot. */

import type { Claim, Effect } from '../../runner/results/study-results.ts';
import { decidingKey, keyNames } from '../answer/breakdown.ts';
import { standingOf, WORDS, wordOf } from '../answer/standing.ts';
import { extent } from '../charts/encoding.ts';
import { keyValues } from '../claims/claim-view.ts';
import { capitalised, columnFormat, formatEffect } from '../format.ts';
import { distinct, groupBy } from '../group-by.ts';
import { anchor } from '../links.ts';
import type { Marker } from '../reconstructions.ts';
import type { Dot, DotBlock, DotRow } from './dot-plot.ts';

export type Measured = Claim & { readonly effect: Effect };

export function measured(claims: readonly Claim[]): Measured[] {
  return claims.filter((claim): claim is Measured => Number.isFinite(claim.effect?.value));
}

/** Effects in one unit can share an axis. Those with none share it only with their own kind. */
export function scaleOf({ effect }: Measured): string {
  return effect.unit?.trim() || `of ${effect.label}`;
}

/** Why a check is not counted, or what its verdict leans on. */
export function asideOf({ foregone, truncated, verdict }: Claim): string | undefined {
  if (foregone) return foregone.kind.replace('-', ' ');
  if (truncated) return 'agrees if cut short';
  return verdict === 'explained' ? 'needs a correction' : undefined;
}

function dotOf(claim: Measured, lane?: number): Dot {
  return { value: claim.effect.value, interval: claim.effect.interval, kind: wordOf(claim), lane };
}

function rowOf(label: string, claims: readonly Measured[], page: string): DotRow {
  const [first] = claims;
  const asides = distinct(claims.map(asideOf));
  const shared = { label, aside: asides.length === 1 ? asides[0] : undefined };
  const percent = first.effect.unit === '%' ? '%' : '';
  if (claims.length === 1) {
    const { value, interval } = formatEffect({ ...first.effect, unit: percent });
    const href = `${page}#${anchor('claim', first.id)}`;
    return { ...shared, href, dots: [dotOf(first)], text: value, interval, word: WORDS[wordOf(first)] };
  }
  const range = extent(claims.map(({ effect }) => effect.value));
  return {
    ...shared,
    href: `${page}#${anchor('group', first.group)}`,
    dots: claims.map((claim, index) => dotOf(claim, 0.32 + (0.36 * index) / (claims.length - 1))),
    text: distinct(range.map(columnFormat(range, 2))).join(' to ') + percent,
    word: standingOf(claims).word,
  };
}

export interface RowOptions {
  readonly mark: Marker;
  /** Beyond this, the claims that share a key share a row. */
  readonly mostRows?: number;
  /** The study's page, where the plot is on another. */
  readonly page?: string;
}

/** A key that every claim shares belongs in the heading, unless nothing else would name the rows. */
function keysOf(claims: readonly Claim[]): { varying: string[]; shared: string[] } {
  const names = keyNames(claims);
  const varying = names.filter((name) => distinct(claims.map(({ key }) => key?.[name])).length > 1);
  return varying.length === 0
    ? { varying: names, shared: [] }
    : { varying, shared: names.filter((name) => !varying.includes(name)) };
}

function rowsOf(
  claims: readonly Measured[],
  { mark, mostRows = Number.POSITIVE_INFINITY, page = '' }: RowOptions,
): DotRow[] {
  const names = keysOf(claims).varying;
  const labelled = (by: readonly string[]): Map<string, Measured[]> =>
    groupBy(claims, ({ key }) => by.map((name) => mark(key?.[name] ?? '')).join(', '));
  const deciding = distinct(claims.map(wordOf)).length > 1 ? decidingKey(claims) : undefined;
  const groupings = [names, ...[deciding ?? [], names].flat().map((name) => [name])].map(labelled);
  const rows = groupings.find(({ size }) => size <= mostRows) ?? labelled([]);
  return [...rows].map(([label, sharing]) =>
    rowOf(label || (sharing.length > 1 ? `${sharing.length} tests` : 'overall'), sharing, page),
  );
}

/** Some claims whose effects have one scale. */
export function effectBlock(claims: readonly Measured[], options: RowOptions): DotBlock {
  const { unit = '', about = 0 } = claims[0].effect;
  const labels = distinct(claims.map(({ effect }) => effect.label)).join(', or ');
  const setting = keyValues(claims[0], keysOf(claims).shared).map(options.mark);
  const [matters, ...otherSizes] = distinct(claims.map(({ effect }) => effect.matters));
  return {
    measure: [capitalised(labels) + (unit && unit !== '%' ? ` (${unit.trim()})` : ''), ...setting].join(', '),
    isOurs: claims.every(({ ours }) => ours),
    scale: scaleOf(claims[0]),
    isPercent: unit === '%',
    centre: about,
    matters: otherSizes.length === 0 ? matters : undefined,
    rows: rowsOf(claims, options),
  };
}
