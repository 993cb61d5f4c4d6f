import { dayOf, labelsFrom, periodOfDay, type Unit } from '../../calendar.ts';
import { type Attribute, type Panel, sharedNumbers } from '../../panel.ts';
import { attributeOf } from '../attributes.ts';
import { CellReader, MISSING, NUMBER } from '../cell-reader.ts';
import { checkSize } from '../limits.ts';
import { NumberReader } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { Returns } from '../returns.ts';
import { cellOfText } from '../table.ts';
import { fault, placeOf, quote } from '../wording.ts';

interface Series {
  readonly line: number;
  /** One for each declared attribute. */
  readonly fields: readonly string[];
  readonly values: string;
}

interface Contents {
  readonly attributes: readonly { readonly name: string; readonly type: string }[];
  readonly declared?: string;
  readonly series: readonly Series[];
}

const DATED: readonly Unit[] = ['daily', 'weekly', 'monthly', 'quarterly', 'yearly'];

/** The format of the Monash forecasting archive: declarations, then one series a line, each with its own start. */
export function readTsf(name: string, text: string, reading: Reading): Panel {
  const { attributes, declared, series } = parse(name, text);
  const stated = DATED.find((frequency) => frequency === declared);
  const frequency = reading.options.frequency ?? stated ?? 'unknown';
  if (stated && frequency !== stated) throw fault(name, `The file declares ${stated} periods. Leave out --frequency.`);
  const idField = attributes.findIndex(({ type }) => type === 'string');
  const dateField = stated ? attributes.findIndex(({ type }) => type === 'date') : -1;
  const source = dateField < 0 ? 'its periods are numbered from 1' : `its periods are ${frequency}`;
  reading.decide('frequency', frequency, `The file is in the Monash TSF format; ${source}.`);

  const ordinals = series.map(({ fields, line }) =>
    stated && dateField >= 0 ? periodOfDay(dayIn(fields[dateField], placeOf(name, line)), stated) : 1,
  );
  const offsets = new Uint32Array(series.length + 1);
  let [first, end] = [ordinals[0], 0 - Number.MAX_SAFE_INTEGER];
  series.forEach(({ values }, item) => {
    const length = values.split(',').length;
    offsets[item + 1] = offsets[item] + length;
    [first, end] = [Math.min(first, ordinals[item]), Math.max(end, ordinals[item] + length)];
  });
  checkSize(name, 1, end - first);
  checkSize(name, series.length, Math.ceil(offsets[series.length] / series.length));

  const kept = new Map<string, Attribute>();
  attributes.forEach((attribute, field) => {
    if (field === idField || attribute.type === 'date') return;
    kept.set(
      attribute.name,
      attributeOf(
        series.map(({ fields }) => cellOfText(fields[field])),
        'point',
      ),
    );
  });
  return {
    ids: idsOf(name, series, idField),
    values: readValues(name, series, offsets, reading),
    offsets,
    frequency,
    periods: labelsFrom(first, end - first, dateField < 0 ? 'unknown' : frequency),
    starts: Uint32Array.from(ordinals, (ordinal) => ordinal - first),
    attributes: kept,
    drivers: new Map(),
  };
}

function parse(name: string, text: string): Contents {
  const attributes: { name: string; type: string }[] = [];
  const series: Series[] = [];
  let declared: string | undefined;
  let inData = false;
  text.split(/\r\n?|\n/).forEach((raw, index) => {
    const content = raw.trim();
    if (content === '' || content.startsWith('#')) return;
    if (!inData) {
      const [keyword, value = '', type = ''] = content.split(/\s+/);
      if (!keyword.startsWith('@'))
        throw fault(placeOf(name, index + 1), 'A series comes before the @data line. Add that line.');
      if (/^@attribute$/i.test(keyword)) attributes.push({ name: value, type: type.toLowerCase() });
      if (/^@frequency$/i.test(keyword)) declared = value.toLowerCase();
      inData = /^@data$/i.test(keyword);
      return;
    }
    const fields = content.split(':').map((field) => field.trim());
    if (fields.length !== attributes.length + 1) {
      const form = [...attributes.map((attribute) => attribute.name), 'values'].join(':');
      throw fault(placeOf(name, index + 1), `The line does not match the @attribute lines. Write it as ${form}.`);
    }
    series.push({ line: index + 1, fields: fields.slice(0, -1), values: fields[attributes.length] });
  });
  if (series.length === 0) throw fault(name, 'There are no series after an @data line. Check that the file is whole.');
  return { attributes, declared, series };
}

function dayIn(stamp: string, place: string): number {
  const [, year, month, day] = (/^(\d{4})-(\d\d)-(\d\d)(?:\s|$)/.exec(stamp) ?? []).map(Number);
  const ordinal = dayOf(year, month, day);
  if (Number.isNaN(ordinal))
    throw fault(place, `${quote(stamp)} is not a start date. Write it as 2021-03-01 00-00-00.`);
  return ordinal;
}

function idsOf(name: string, series: readonly Series[], field: number): string[] {
  const ids = new Set<string>();
  for (const { fields, line } of series) {
    const id = fields[field] ?? String(ids.size + 1);
    if (ids.has(id))
      throw fault(placeOf(name, line), `There is already a series named ${quote(id)}. Rename or remove one.`);
    ids.add(id);
  }
  return [...ids];
}

function readValues(name: string, series: readonly Series[], offsets: Uint32Array, reading: Reading): Float64Array {
  const values = sharedNumbers(offsets[series.length]);
  const reader = new CellReader(name, new NumberReader(',', 'point'), reading.options.missingValue);
  const returns = new Returns(reading);
  series.forEach(({ values: list, line }, item) => {
    list.split(',').forEach((text, index) => {
      const value = reader.read(text.trim(), line, index);
      if (reader.state !== NUMBER && reader.state !== MISSING) {
        throw fault(placeOf(name, line, index), `${quote(text)} is not a quantity. Write ? for a missing value.`);
      }
      values[offsets[item] + index] = value < 0 ? returns.admit(value, name, line, index) : value;
    });
  });
  reader.conclude(reading);
  returns.settle(values);
  return values;
}
