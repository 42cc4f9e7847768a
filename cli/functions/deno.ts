import { createRequire } from 'node:module';
import { projectPath } from '../project.ts';

/** The executable itself. The package's `bin` is a wrapper that does not pass signals on. */
export function denoExecutable(): string {
  const installer: { runInstall(): string } = createRequire(import.meta.url)(
    'deno/install_api.cjs',
  );
  return installer.runInstall();
}

/** `npm:` imports come from node_modules, so that Deno downloads nothing. */
export const denoFlags = [
  `--config=${projectPath('supabase/functions/deno.json')}`,
  '--node-modules-dir=manual',
];
