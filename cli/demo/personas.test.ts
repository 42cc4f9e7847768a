import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesUnder, projectPath } from '../project.ts';
import { personas } from './personas.ts';

test('the personas are the columns of the access matrices', () => {
  const folder = projectPath('tests/access/matrices');
  const columns = filesUnder(folder, /\.tsv$/).flatMap((name) => {
    const [header = ''] = readFileSync(`${folder}/${name}`, 'utf8').split('\n');
    return header.split('\t').slice(1, -1);
  });
  expect(new Set([...personas, 'anonymous'])).toEqual(new Set(columns));
});
