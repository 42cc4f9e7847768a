import { join } from 'node:path';
import { type Child, startChild } from '../process/child.ts';
import { loopbackUrl } from '../process/ports.ts';
import { scriptCommand } from '../process/script.ts';
import { projectRoot } from '../project.ts';
import type { DataFolder } from './data-folder.ts';
import type { StackStatus } from './run-file.ts';

/** Vite's development server, the production build, or no web app. */
export const webModes = ['dev', 'build', 'none'] as const;
export type WebMode = (typeof webModes)[number];

interface WebOptions {
  folder: DataFolder;
  port: number;
  mode: WebMode;
  demo: boolean;
  status: StackStatus;
}

const answers = (url: string) =>
  fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(5000) }).then(
    () => true,
    () => false,
  );

export function startWeb({ folder, port, mode, demo, status }: WebOptions): Promise<Child> {
  const env = {
    NODE_ENV: mode === 'build' ? 'production' : 'development',
    TIEM_WEB_PORT: String(port),
    TIEM_WEB_CACHE: join(folder.cache, 'web'),
    VITE_SUPABASE_URL: status.apiUrl,
    VITE_SUPABASE_PUBLISHABLE_KEY: status.publishableKey,
    VITE_DEMO: demo ? '1' : '',
  };
  return startChild({
    ...scriptCommand('cli/stack/web-main.ts', { cwd: projectRoot, env }),
    name: 'The web app',
    logFile: folder.log('web'),
    // An open port is not enough: Vite listens on it for an instant first, to see if it is free.
    isReady: () => answers(loopbackUrl(port)),
  });
}
