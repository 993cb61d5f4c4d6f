/** Changes for people: as lines for a terminal, and as Markdown for a job summary or a pull request. */

import { counted } from '../../datasets/read/wording.ts';
import { groupBy } from '../../reports/group-by.ts';
import { type Change, changeInWords, subjectInWords, valuesInWords } from '../../runner/results/change.ts';
import type { ReportChanges } from '../../runner/results/report-changes.ts';

const MOST_OF_CLAIMS = 40;
const MOST_OF_A_TABLE = 12;

/** The changes to a study's claims, or to one of its tables, cut to what can be read. */
interface Part {
  readonly shown: readonly Change[];
  readonly rest?: string;
}

function partsOf(changes: readonly Change[]): Part[] {
  const groups = groupBy(changes, ({ kind, id }) => (kind === 'claim' ? 'the claims' : `${kind} ${id}`));
  return [...groups].map(([name, group]) => {
    const turned = new Set(group.filter(({ field }) => field === 'verdict').map(({ id }) => id));
    const ordered = group.toSorted((a, b) => Number(turned.has(b.id)) - Number(turned.has(a.id)));
    const shown = ordered.slice(0, group[0].kind === 'claim' ? MOST_OF_CLAIMS : MOST_OF_A_TABLE);
    const more = group.length - shown.length;
    return { shown, rest: more > 0 ? `… and ${counted(more, 'more change')} in ${name}` : undefined };
  });
}

function byStudy({ changes, notes }: ReportChanges): { study: string; remarks: string[]; parts: Part[] }[] {
  return [...new Set([...changes, ...notes].map(({ study }) => study))].map((study) => ({
    study,
    remarks: notes.filter((note) => note.study === study).map(({ text }) => text),
    parts: partsOf(changes.filter((change) => change.study === study)),
  }));
}

function percentOf({ before, after }: Change): string {
  if (typeof before !== 'number' || typeof after !== 'number' || before === 0) return '';
  const percent = (100 * (after - before)) / Math.abs(before);
  return `${percent > 0 ? '+' : ''}${Math.abs(percent) < 10 ? Number(percent.toPrecision(2)) : Math.round(percent)}%`;
}

export function changesInBrief({ changes }: ReportChanges): string {
  if (changes.length === 0) return 'No result has changed.';
  const verdicts = changes.filter(({ kind, field }) => kind === 'claim' && field === 'verdict').length;
  return `${counted(changes.length, 'change')}, ${verdicts || 'none'} of them to a verdict.`;
}

export function changesAsLines(found: ReportChanges): string[] {
  const line = (change: Change): string => changeInWords(change) + (percentOf(change) && ` (${percentOf(change)})`);
  return byStudy(found).flatMap(({ study, remarks, parts }) => [
    study,
    ...[...remarks, ...parts.flatMap(({ shown, rest }) => [...shown.map(line), ...(rest ? [rest] : [])])].map(
      (text) => `  ${text}`,
    ),
  ]);
}

/** Names come from other people's files, and must not become links, markup or further cells. */
function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~$@#]|:(?=\/\/)/g, '\\$&').replace(/\s+/g, ' ');
}

function markdownRow(change: Change): string {
  const { field = '', event } = change;
  const values = event ? ['', '', event] : [...valuesInWords(change), percentOf(change)];
  const cells = [subjectInWords(change), field, ...values].map(escaped);
  return `| ${cells.map((cell) => (field === 'verdict' && cell ? `**${cell}**` : cell)).join(' | ')} |`;
}

export function changesAsMarkdown(found: ReportChanges): string {
  const sections = byStudy(found).flatMap(({ study, remarks, parts }) => {
    const rows = parts.flatMap(({ shown, rest }) => [
      ...shown.map(markdownRow),
      ...(rest ? [`| ${escaped(rest)} | | | | |`] : []),
    ]);
    const table = ['| Where | What | Before | After | Change |', '|---|---|--:|--:|--:|', ...rows].join('\n');
    return [`### ${study}`, remarks.map(escaped).join(' '), rows.length > 0 && table];
  });
  return ['## What changed', changesInBrief(found), ...sections].filter(Boolean).join('\n\n');
}
