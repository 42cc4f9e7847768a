import type { SupabaseClient } from '@supabase/supabase-js';
import type { Database, Tables, TablesInsert, TablesUpdate } from '../database.types';
import { AppError } from '../errors/app-error';
import { toAppError } from '../errors/to-app-error';
import { once } from './once';
import { supabase } from './supabase';
import { failure, unwrap } from './unwrap';

// Every plain write of the app goes through this file.

export type Table = keyof Database['public']['Tables'];
/** A row's id, or the columns that name it. */
export type RowKey<Name extends Table> = string | Partial<Tables<Name>>;

// supabase-js cannot follow a table's name through a generic, so the signatures carry the types.
const from = (table: Table) => (supabase as unknown as SupabaseClient).from(table);
const columnsOf = (key: string | object) => (typeof key === 'string' ? { id: key } : { ...key });

/** What a policy hides looks deleted, so the text allows for both. */
export const gone = () => failure(new AppError('not_found', { key: 'record_gone' }));

/** The row as it is now. Name the columns of a table that does not show them all. */
export async function readRow<Name extends Table>(table: Name, key: RowKey<Name>, columns = '*') {
  const row = await unwrap(from(table).select(columns).match(columnsOf(key)).maybeSingle());
  if (!row) throw await gone();
  return row as unknown as Tables<Name>;
}

/** Inserts a row under this key, unless an earlier try has. For `once`, and for a row with a natural key. */
export async function insertUnder<Name extends Table>(
  table: Name,
  key: RowKey<Name>,
  row: Partial<TablesInsert<Name>>,
) {
  const named = columnsOf(key);
  try {
    await unwrap(from(table).insert<object>({ ...row, ...named }));
  } catch (error) {
    if (toAppError(error).kind === 'offline') throw error;
    // A repeat may break any rule before the primary key's, such as a limit on rows.
    const made = await unwrap(from(table).select(Object.keys(named).join()).match(named));
    if (made.length === 0) throw error;
  }
}

/** Inserts a row once, however often it is retried, and gives its id. */
export const insertOnce = <Name extends Table>(table: Name, row: TablesInsert<Name>) =>
  once([table, row], async (id) => {
    await insertUnder(table, id, row);
    return id;
  });

/** Postgres reports success when no row was touched, so the reason has to be looked up. */
async function whyUntouched(table: Table, key: object, expected: object) {
  const columns = Object.keys(key).join();
  const rows = () =>
    from(table)
      .select(columns)
      .match({ ...key });
  if ((await unwrap(rows())).length === 0) return gone();
  const isAsExpected = (await unwrap(holding(rows(), expected))).length > 0;
  return failure(
    isAsExpected ? new AppError('refused') : new AppError('conflict', { key: 'changed_meanwhile' }),
  );
}

interface Filterable<Self> {
  filter(column: string, operator: string, value: unknown): Self;
}

const holding = <Query extends Filterable<Query>>(query: Query, values: object) =>
  Object.entries(values).reduce(
    (narrowed, [column, value]) => narrowed.filter(column, value === null ? 'is' : 'eq', value),
    query,
  );

/** Writes these columns and no others. With `expected`, only while the row still holds those values. */
export async function updateRow<Name extends Table>(
  table: Name,
  key: RowKey<Name>,
  changes: TablesUpdate<Name>,
  expected: Partial<Tables<Name>> = {},
) {
  if (Object.keys(changes).length === 0) return;
  const named = columnsOf(key);
  const update = holding(from(table).update(changes).match(named), expected);
  const touched = await unwrap(update.select(Object.keys(named).join()));
  if (touched.length === 0) throw await whyUntouched(table, named, expected);
}

export async function deleteRow<Name extends Table>(
  table: Name,
  key: RowKey<Name>,
  expected: Partial<Tables<Name>> = {},
) {
  const named = columnsOf(key);
  const deletion = holding(from(table).delete().match(named), expected);
  const touched = await unwrap(deletion.select(Object.keys(named).join()));
  if (touched.length === 0) throw await whyUntouched(table, named, expected);
}
