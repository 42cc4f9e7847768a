import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { readMigrations } from '../../cli/database/migrations.ts';
import { projectRoot } from '../../cli/project.ts';

// Someone's database has applied each of these. Add the line of a new migration at the end, and change no other.
test('the migrations are those of migrations.sha256, unchanged and in its order', () => {
  const lines = readMigrations(projectRoot).map(
    ({ path, text }) => `${createHash('sha256').update(text).digest('hex')}  ${basename(path)}`,
  );
  const landed = readFileSync(join(import.meta.dirname, 'migrations.sha256'), 'utf8');
  expect(lines).toEqual(landed.trim().split(/\r?\n/));
});
