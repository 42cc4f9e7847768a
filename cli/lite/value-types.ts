import type { PostgresType } from 'postgres';

const asText = (value: unknown) => String(value);

/** Lite passes some values as JSON text already, and its own serializer encodes those twice. */
function serializeJson(value: unknown): string {
  if (typeof value !== 'string') return JSON.stringify(value);
  try {
    JSON.parse(value);
    return value;
  } catch {
    return JSON.stringify(value);
  }
}

/** `2026-12-21 08:30:00+00` is `2026-12-21T08:30:00+00:00` in JSON. */
const isoTimestamp = (text: string) => text.replace(' ', 'T').replace(/\+\d\d$/, '$&:00');

/** NaN and Infinity have no JSON number, and stay strings. */
const jsonNumber = (text: string) => (Number.isFinite(Number(text)) ? Number(text) : text);

/** Makes the driver read and write values as PostgREST does. The numbers are type OIDs. */
export const postgrestTypes: Record<string, PostgresType> = {
  json: { to: 114, from: [114], serialize: serializeJson, parse: JSON.parse },
  jsonb: { to: 3802, from: [3802], serialize: serializeJson, parse: JSON.parse },
  numeric: { to: 1700, from: [1700], serialize: asText, parse: jsonNumber },
  timestamp: { to: 1114, from: [1114], serialize: asText, parse: isoTimestamp },
  timestamptz: { to: 1184, from: [1184], serialize: asText, parse: isoTimestamp },
};
