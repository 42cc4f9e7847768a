import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { projectPath } from '../project.ts';
import type { Command } from './child.ts';

const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** How to run one of our TypeScript files in a process of its own. */
export function scriptCommand(
  path: string,
  { cwd, env }: { cwd: string; env: Record<string, string> },
): Command {
  return {
    file: process.execPath,
    args: ['--import', tsx, projectPath(path)],
    options: { cwd, env: { ...process.env, ...env } },
  };
}
