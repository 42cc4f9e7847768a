import { type Row, readReferenceRows } from './reference-rows.ts';
import { type ReferenceTable, referenceTables } from './reference-tables.ts';

function where(row: Row, columns: string[]): string {
  const tests = columns.map((name) => `${name} ${row[name] === 'NULL' ? 'is' : '='} ${row[name]}`);
  return `where ${tests.join(' and ') || 'true'}`;
}

/** One statement for a table, because each change of the presets refreshes every business's rights. */
function insert({ name, isEditable }: ReferenceTable, rows: Row[]): string[] {
  if (!rows[0]) return [];
  const values = rows.map((row) => `  (${Object.values(row).join(', ')})`).join(',\n');
  const conflict = isEditable ? '\non conflict do nothing' : '';
  return [`insert into ${name} (${Object.keys(rows[0]).join(', ')}) values\n${values}${conflict};`];
}

function update({ name, key, isEditable }: ReferenceTable, old: Row, row: Row): string[] {
  const changed = Object.keys(row).filter((column) => row[column] !== old[column]);
  if (changed.length === 0) return [];
  const values = changed.map((column) => `${column} = ${row[column]}`).join(', ');
  return [`update ${name} set ${values}\n${where(old, isEditable ? [...key, ...changed] : key)};`];
}

function diffTable(table: ReferenceTable, from: Row[], to: Row[]) {
  const find = (rows: Row[], row: Row) =>
    rows.find((other) => table.key.every((column) => other[column] === row[column]));
  const added = to.filter((row) => !find(from, row));
  const updates = to.flatMap((row) => update(table, find(from, row) ?? row, row));
  return {
    writes: [...insert(table, added), ...updates],
    deletes: from
      .filter((old) => !find(to, old))
      .map((old) => `delete from ${table.name} ${where(old, table.key)};`),
  };
}

/** The SQL that turns one database's reference rows into another's, or ''. Their schemas are alike. */
export async function diffRows(fromUrl: string, toUrl: string): Promise<string> {
  const [from, to] = await Promise.all([readReferenceRows(fromUrl), readReferenceRows(toUrl)]);
  const tables = referenceTables.map((table) =>
    diffTable(table, from.get(table) ?? [], to.get(table) ?? []),
  );
  return [
    ...tables.flatMap(({ writes }) => writes),
    ...tables.reverse().flatMap(({ deletes }) => deletes),
  ].join('\n\n');
}
