import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { readSchemas } from '../database/schemas.ts';
import { isModuleName, type ModuleName } from '../modules.ts';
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

const objectName = /\b((?:public|private)\.\w+)/g;
const definition =
  /\bcreate\s+(?:or\s+replace\s+)?(?:table|(?:materialized\s+)?view|function|procedure|type|domain)\s+([\w.]+)/gi;

const policyStatement = /\b(?:create|alter|drop)\s+policy\s+\w+\s+on\s+([\w.]+)/gi;
const literal = /'([a-z][a-z_.]*)'/g;
const permissionRow = /\binto public\.permissions\b(?:'[^']*'|[^;'])*;/g;
const permissionKey = /'([a-z]+[_.][a-z_.]+)'/g;
const categoryRows = /\binto public\.categories\b[^;]*;/g;

/** Postgres cannot see these: it looks up the names in a function's body only when it runs. */
function sqlFaults(root: string): string[] {
  const files = readSchemas(root).flatMap(({ module, files }) =>
    files.map(({ path, text }) => ({
      module,
      path,
      // A kind of business may be called what a module is called.
      code: text.replace(/--.*/g, '').replace(categoryRows, (rows) => rows.replace(/.+/g, '')),
    })),
  );

  const owners = new Map<string | undefined, ModuleName>();
  for (const { module, code } of files) {
    const keys = (code.match(permissionRow) ?? []).flatMap((rows) => [
      ...rows.matchAll(permissionKey),
    ]);
    for (const [, name] of [...code.matchAll(definition), ...keys])
      if (!owners.has(name)) owners.set(name, module);
  }
  const ownerOf = (name?: string) => (isModuleName(name) ? name : owners.get(name));

  return files.flatMap(({ module, path, code }) => {
    const faults = (pattern: RegExp, isAllowed: (owner: ModuleName) => boolean, deed: string) =>
      [...code.matchAll(pattern)].flatMap(({ 1: name, index }) => {
        const owner = ownerOf(name);
        if (!owner || isAllowed(owner)) return [];
        return [`${path}:${lineAt(code, index)}: ${module} may not ${deed} ${owner} (${name})`];
      });
    const mayUse = (owner: ModuleName) => moduleMayUse(module, owner);
    return [
      ...faults(objectName, mayUse, 'depend on'),
      ...faults(literal, mayUse, 'name'),
      ...faults(policyStatement, (owner) => owner === module, 'change the policies of'),
    ];
  });
}

/** Each import, and each name in SQL, that points against the direction of dependencies, and each policy on another module's table. */
export function findDependencyFaults(root: string): string[] {
  return [
    ...importFaults(root, 'web/src', webFault),
    ...importFaults(root, 'supabase/functions', functionFault),
    ...sqlFaults(root),
  ];
}
