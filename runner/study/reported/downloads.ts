import { csvField, csvLine, joinFields } from '../../results/csv.ts';
import { roundNumber } from '../../results/precision.ts';
import type { Claim, Evidence } from '../../results/study-results.ts';
import { constantColumn, Table } from '../../tables/table.ts';

export interface Download {
  readonly file: string;
  readonly description: string;
  readonly table: Table;
  readonly evidence?: Evidence;
}

const ROWS_A_CHUNK = 2000;

/** A file of synthetic results says so on every row, since it may travel without its page. */
export function* csvChunks({ table: bare, evidence }: Pick<Download, 'table' | 'evidence'>): Iterable<string> {
  const table =
    evidence === 'surrogate' ? bare.with([constantColumn('evidence', 'surrogate (synthetic)', bare.size)]) : bare;
  const columns = table.names.map((name) => table.column(name));
  // Most labels repeat the row above, and are not written afresh.
  const fields: string[] = [];
  let chunk = csvLine(table.names);
  for (let row = 0; row < table.size; row++) {
    for (let place = 0; place < columns.length; place++) {
      const cell = columns[place][row];
      if (row > 0 && cell === columns[place][row - 1]) continue;
      fields[place] = csvField(typeof cell === 'number' ? roundNumber(cell) : cell);
    }
    chunk += joinFields(fields);
    if (row % ROWS_A_CHUNK > 0) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function claimsDownload(claims: readonly Claim[]): Download {
  const rows = claims.map(
    ({ id, where, evidence, published, computed, corrected, interval, support, effect, verdict, reason }) => ({
      id,
      where,
      evidence,
      published,
      computed,
      corrected: corrected ?? null,
      low: interval?.[0] ?? null,
      high: interval?.[1] ?? null,
      support: support ?? null,
      effect: effect?.value ?? null,
      'effect low': effect?.interval?.[0] ?? null,
      'effect high': effect?.interval?.[1] ?? null,
      verdict,
      reason: reason ?? null,
    }),
  );
  // A table's own name has no dot, and an experiment's files have other endings, so this name is free.
  return { file: 'claims.verdicts.csv', description: 'Every claim, with its verdict', table: Table.fromRows(rows) };
}
