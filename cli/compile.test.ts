import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { folderWith, writeFiles } from '../tests/support/project-folder.ts';
import { projectPath } from './project.ts';

const copyOf = (path: string) => ({ [path]: readFileSync(projectPath(path), 'utf8') });

test('compiled code knows where its source is, and follows an edit', async () => {
  const root = folderWith({
    ...copyOf('cli/compile.js'),
    ...copyOf('cli/process/run-script.js'),
    'package.json': '{ "type": "module" }',
    'package-lock.json': '{}',
    'cli/main.ts': "import word from './word.ts'; console.log(word, import.meta.url);",
    'cli/word.ts': "export default 'first' as string;",
    'cli/lite/main.ts': '',
    'cli/lite/config.ts': '',
    'cli/stack/web-main.ts': '',
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(projectPath('node_modules/esbuild'), join(root, 'node_modules/esbuild'));
  const args = [join(root, 'cli/process/run-script.js'), 'cli/main.ts'];
  const run = async () => (await promisify(execFile)(process.execPath, args)).stdout;

  for (const printed of await Promise.all([run(), run()])) {
    expect(printed).toMatch(/^first file:.*\/cli\/main\.ts$/m);
  }
  writeFiles(root, { 'cli/word.ts': "export default 'later' as string;" });
  expect(await run()).toMatch(/^later /);
});
