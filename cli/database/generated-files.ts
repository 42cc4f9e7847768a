import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Here because a deployed function cannot import from outside supabase/. The web app re-exports it. */
export const typesFile = 'supabase/functions/_shared/database.types.ts';

export function hasContent(root: string, path: string, text: string): boolean {
  const file = join(root, path);
  return existsSync(file) && readFileSync(file, 'utf8') === text;
}

/** Leaves an unchanged file alone, so that whatever watches it does not reload. */
export function writeGenerated(root: string, path: string, text: string): void {
  if (hasContent(root, path, text)) return;
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

export function writeTypes(root: string, types: string): void {
  writeGenerated(root, typesFile, types);
}
