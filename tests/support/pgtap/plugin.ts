import { relative } from 'node:path';
import type { Plugin } from 'vitest/config';
import { projectPath, projectRoot } from '../../../cli/project.ts';

/** Makes each *.test.sql a vitest file, so that filters, watch mode and reports work on them. */
export function pgtapFiles(): Plugin {
  return {
    name: 'pgtap-files',
    load(id) {
      if (!id.endsWith('.test.sql')) return;
      const register = JSON.stringify(projectPath('tests/support/pgtap/register.ts'));
      const path = JSON.stringify(relative(projectRoot, id));
      return `import { registerPgtapTest } from ${register}; registerPgtapTest(${path});`;
    },
  };
}
