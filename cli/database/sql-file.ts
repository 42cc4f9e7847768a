import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasSqlDetails, type ParseResult, parse } from 'libpg-query';
import postgres from 'postgres';
import { CliError } from '../errors.ts';

export interface SqlFile {
  /** Relative to the project, as errors show it. */
  path: string;
  text: string;
}

export interface Statement {
  /** With the comments above it, without the semicolon. */
  text: string;
  line: number;
}

export function readSqlFile(root: string, path: string): SqlFile {
  return { path, text: readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n') };
}

const countLineBreaks = (text: string) => text.split('\n').length - 1;
const firstCharacters = (text: string, count: number) => [...text].slice(0, count).join('');

/** Splits with Postgres's own parser, since function bodies and strings hold semicolons too. */
export async function splitStatements(file: SqlFile): Promise<Statement[]> {
  if (!file.text.trim()) return [];
  const { stmts = [] }: ParseResult = await parse(file.text).catch((error: Error) => {
    const position = hasSqlDetails(error) ? error.sqlDetails.cursorPosition : 0;
    const line = 1 + countLineBreaks(firstCharacters(file.text, position));
    throw new CliError(`${file.path}:${line}: ${error.message}`);
  });

  // The parser counts bytes, not characters.
  const bytes = Buffer.from(file.text);
  let counted = { to: 0, line: 1 };
  return stmts.map(({ stmt_location: start = 0, stmt_len: length }) => {
    const raw = bytes.toString('utf8', start, length ? start + length : undefined);
    const since = bytes.toString('utf8', counted.to, start);
    counted = { to: start, line: counted.line + countLineBreaks(since) };
    const indent = raw.slice(0, raw.search(/\S/));
    return { text: raw.trim(), line: counted.line + countLineBreaks(indent) };
  });
}

function describeFailure(file: SqlFile, statement: Statement, error: postgres.PostgresError) {
  const textBefore = error.position
    ? firstCharacters(statement.text, Number(error.position) - 1)
    : (/^(--.*\n\s*)*/.exec(statement.text)?.[0] ?? '');
  const line = statement.line + countLineBreaks(textBefore);
  return [
    `${file.path}:${line}: ${error.message} (${error.code})`,
    error.detail,
    error.hint,
    error.where,
  ]
    .filter(Boolean)
    .join('\n  ');
}

/** Runs a file statement by statement, so that an error can name its line, and gives those it ran. */
export async function runSqlFile(
  sql: postgres.ISql,
  file: SqlFile,
  onRows: (rows: unknown[][]) => void = () => {},
): Promise<Statement[]> {
  const statements = await splitStatements(file);
  for (const statement of statements) {
    try {
      onRows(await sql.unsafe(statement.text).values());
    } catch (error) {
      if (!(error instanceof postgres.PostgresError)) throw error;
      throw new CliError(describeFailure(file, statement, error));
    }
  }
  return statements;
}
