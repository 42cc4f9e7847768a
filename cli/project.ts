import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout, or the installed package. */
export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/** The files under a folder as sorted relative paths, and none if there is no such folder. */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .sort();
}

export function projectPath(...segments: string[]): string {
  return join(projectRoot, ...segments);
}
