import { formatMoney } from '../format/money';
import { formatPhone } from '../format/phone';
import { formatDateTime, formatDay } from '../format/time';
import type { Locale } from '../i18n/i18n';
import { defineTexts } from '../i18n/texts';
import type { ColumnWords, Vocabulary } from './vocabulary';

const { t } = defineTexts({
  insert: { vi: 'Thêm {{thing}}', en: 'Added {{thing}}' },
  update: { vi: 'Sửa {{thing}}', en: 'Changed {{thing}}' },
  delete: { vi: 'Xoá {{thing}}', en: 'Removed {{thing}}' },
  record: { vi: 'dữ liệu', en: 'a record' },
  true: { vi: 'có', en: 'yes' },
  false: { vi: 'không', en: 'no' },
});

export interface Change {
  entity: string;
  action: 'insert' | 'update' | 'delete';
  before: unknown;
  after: unknown;
  /** What the ids in it were called at the time. */
  names?: unknown;
}

export interface Wording {
  vocabulary: Vocabulary;
  locale: Locale;
  timeZone?: string;
  /** Today's name of a permission, module or role. */
  nameOf?: (kind: 'permission' | 'module' | 'role', key: string) => string | undefined;
}

const longestValue = 120;
const isId = (text: string) => /^[0-9a-f]{8}-[0-9a-f-]{27}$/.test(text);
const columnsOf = (json: unknown): Record<string, unknown> => Object(json);

function show(value: unknown, words: ColumnWords, change: Change, wording: Wording): string {
  if (Array.isArray(value))
    return value.map((item) => show(item, words, change, wording)).join(', ') || '—';
  if (value === null || value === undefined) return '—';
  const text = String(value);
  const named = words.values?.[text]?.[wording.locale];
  if (named) return named;
  if (typeof value === 'boolean') return t(`${value}`);

  if (words.as === 'money') return formatMoney(Number(value));
  if (words.as === 'phone') return formatPhone(text);
  if (words.as === 'day') return formatDay(text);
  if (words.as === 'instant') return formatDateTime(text, wording.timeZone);
  if (typeof value === 'number' && wording.locale === 'vi') return text.replace('.', ',');
  const current = words.as && words.as !== 'hidden' ? wording.nameOf?.(words.as, text) : undefined;
  if (current || isId(text)) return current ?? String(columnsOf(change.names)[text] ?? '…');
  return text.length > longestValue ? `${text.slice(0, longestValue)}…` : text;
}

export const changeHeadline = ({ entity, action }: Change, { vocabulary, locale }: Wording) =>
  t(action, { thing: vocabulary.tables[entity]?.[locale] ?? t('record') });

/** What the changed row was called. */
export const changeLabel = (
  { entity, label }: { entity: string; label: string | null },
  { vocabulary, locale }: Wording,
) => label && (vocabulary.labels?.[entity]?.(label, locale) ?? label);

/** One line for each column that has words: its value, or of an update its old and its new one. */
export function changeDetails(change: Change, wording: Wording): string[] {
  const [before, after] = [columnsOf(change.before), columnsOf(change.after)];
  const row = change.action === 'delete' ? before : after;
  const { columns } = wording.vocabulary;

  const keyOf = (column: string) =>
    `${change.entity}.${column}` in columns ? `${change.entity}.${column}` : column;
  // jsonb sorts its keys by length, which puts an end before its start.
  const order = Object.keys(columns);
  const fields = Object.entries(row).sort(
    ([a], [b]) => order.indexOf(keyOf(a)) - order.indexOf(keyOf(b)),
  );

  const lines = fields.flatMap(([column, value]) => {
    const words = columns[keyOf(column)];
    if (!words) return [];
    const label = words[wording.locale];
    const write = (side: unknown) => show(side, words, change, wording);
    if (change.action === 'update') {
      return words.as === 'hidden' ? label : `${label}: ${write(before[column])} → ${write(value)}`;
    }
    const isWorthSaying = words.as !== 'hidden' && value !== false && write(value) !== '—';
    return isWorthSaying ? `${label}: ${write(value)}` : [];
  });
  return [...new Set(lines)];
}
