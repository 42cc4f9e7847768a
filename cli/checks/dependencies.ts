import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { readSchemas } from '../database/schemas.ts';
import type { ModuleName } from '../modules.ts';
import { filesUnder } from '../project.ts';
import { functionFault, moduleMayUse, webFault } from './layers.ts';

const lineAt = (text: string, position: number) => text.slice(0, position).split('\n').length;

function importFaults(root: string, tree: string, faultOf: typeof webFault): string[] {
  return filesUnder(join(root, tree), /\.tsx?$/).flatMap((path) => {
    const text = readFileSync(join(root, tree, path), 'utf8');
    return ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => /^(\.|@\/)/.test(fileName))
      .flatMap(({ fileName, pos }) => {
        const target = fileName.startsWith('@/')
          ? fileName.slice(2)
          : join(dirname(path), fileName);
        const fault = faultOf(path.split('/'), target.split('/'));
        return fault ? [`${tree}/${path}:${lineAt(text, pos)}: ${fault} ('${fileName}')`] : [];
      });
  });
}

const objectName = /\b(?:public|private)\.\w+/g;
const definition =
  /\bcreate\s+(?:or\s+replace\s+)?(?:table|(?:materialized\s+)?view|function|procedure|type|domain)\s+([\w.]+)/gi;

/** Postgres cannot see these: it looks up the names in a function's body only when it runs. */
function sqlFaults(root: string): string[] {
  const files = readSchemas(root).flatMap(({ module, files }) =>
    files.map(({ path, text }) => ({ module, path, code: text.replace(/--.*/g, '') })),
  );

  const owners = new Map<string | undefined, ModuleName>();
  for (const { module, code } of files) {
    for (const [, name] of code.matchAll(definition))
      if (!owners.has(name)) owners.set(name, module);
  }

  return files.flatMap(({ module, path, code }) =>
    [...code.matchAll(objectName)].flatMap(({ 0: name, index }) => {
      const owner = owners.get(name);
      if (!owner || moduleMayUse(module, owner)) return [];
      return [`${path}:${lineAt(code, index)}: ${module} may not depend on ${owner} (${name})`];
    }),
  );
}

/** Each import, and each reference in SQL, that points against the direction of dependencies. */
export function findDependencyFaults(root: string): string[] {
  return [
    ...importFaults(root, 'web/src', webFault),
    ...importFaults(root, 'supabase/functions', functionFault),
    ...sqlFaults(root),
  ];
}
