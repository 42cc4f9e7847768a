import type { EntryPoint } from '../compile.js';
import { projectPath } from '../project.ts';
import type { Command } from './child.ts';

/** How to run one of our TypeScript files in a process of its own. */
export function scriptCommand(
  entryPoint: EntryPoint,
  { cwd, env }: { cwd: string; env: Record<string, string> },
): Command {
  return {
    file: process.execPath,
    args: [projectPath('cli/process/run-script.js'), entryPoint],
    options: { cwd, env: { ...process.env, ...env } },
  };
}
