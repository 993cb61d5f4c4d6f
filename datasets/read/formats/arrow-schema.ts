/** The places of fields in the flatbuffer tables of Arrow's Message.fbs and Schema.fbs. */
const MESSAGE_HEADER = 2;
const SCHEMA_FIELDS = 1;
const FIELD_TYPE_TAG = 2;
const FIELD_TYPE = 3;
const TIMESTAMP_ZONE = 1;
/** The tag of a timestamp in the union of types. */
const TIMESTAMP = 10;

/**
 * The time zone of each column, from the schema that Arrow stores in a Parquet file, which has no zones of its own.
 * The schema is advisory, so a damaged one gives none.
 */
export function zonesOf(base64: string | undefined): (string | undefined)[] {
  if (!base64) return [];
  const bytes = Buffer.from(base64, 'base64');
  const follow = (at: number): number => at + bytes.readUInt32LE(at);
  /** Where a table holds a field; 0 if it has none. */
  const placeIn = (table: number, field: number): number => {
    const layout = table - bytes.readInt32LE(table);
    const offset = 4 + 2 * field < bytes.readUInt16LE(layout) ? bytes.readUInt16LE(layout + 4 + 2 * field) : 0;
    return offset && table + offset;
  };
  try {
    // A length comes first, and since Arrow 0.15 a marker before that.
    const message = follow(bytes.readInt32LE(0) === -1 ? 8 : 4);
    const fields = follow(placeIn(follow(placeIn(message, MESSAGE_HEADER)), SCHEMA_FIELDS));
    return Array.from({ length: Math.min(bytes.readUInt32LE(fields), bytes.length) }, (_, column) => {
      const field = follow(fields + 4 + 4 * column);
      const zone =
        bytes[placeIn(field, FIELD_TYPE_TAG)] === TIMESTAMP &&
        placeIn(follow(placeIn(field, FIELD_TYPE)), TIMESTAMP_ZONE);
      if (!zone) return undefined;
      const text = follow(zone);
      return bytes.toString('utf8', text + 4, text + 4 + bytes.readUInt32LE(text));
    });
  } catch {
    return [];
  }
}
