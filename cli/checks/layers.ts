import { isModuleName, type ModuleName, moduleUses } from '../modules.ts';

export function moduleMayUse(user: ModuleName, used: ModuleName): boolean {
  return user === used || moduleUses[user].includes(used);
}

function moduleFault(from?: string, to?: string): string | undefined {
  if (!isModuleName(from) || !isModuleName(to) || moduleMayUse(from, to)) return;
  return `${from} may not depend on ${to}`;
}

const webLayers = ['shared', 'features', 'app'];

/** Paths are split, and relative to web/src. What is in no layer, such as main.tsx, is on top. */
export function webFault(from: string[], to: string[]): string | undefined {
  const height = ([folder = '']: string[]) =>
    webLayers.includes(folder) ? webLayers.indexOf(folder) : webLayers.length;

  // The one way out of web/src, to the generated types.
  if (from.join('/') === 'shared/database.types.ts') return;
  if (height(to) > height(from)) return `${from[0]} may not depend on ${to[0]}`;
  if (from[0] !== 'features') return;
  if (!isModuleName(from[1])) return `features/${from[1]} is not the name of a module`;
  if (to[0] === 'features') return moduleFault(from[1], to[1]);
}

/** Paths are split, and relative to supabase/functions. */
export function functionFault(from: string[], to: string[]): string | undefined {
  if (to[0] !== '_shared' && to[0] !== from[0])
    return 'a function may share code only through _shared';
  if (from[0] !== '_shared') return;
  // What lies in _shared outside a module's folder belongs to core.
  return moduleFault(isModuleName(from[1]) ? from[1] : 'core', to[1]);
}
