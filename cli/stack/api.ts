import { mkdirSync } from 'node:fs';
import type { LiteSettings } from '../lite/settings.ts';
import { type Child, startChild } from '../process/child.ts';
import { isListening } from '../process/ports.ts';
import { scriptCommand } from '../process/script.ts';
import type { DataFolder } from './data-folder.ts';

/**
 * Lite gets a process of its own: it keeps files under its working directory, and prints a stack
 * trace for every refusal.
 */
export function startApi(folder: DataFolder, settings: LiteSettings): Promise<Child> {
  mkdirSync(folder.files, { recursive: true });
  const env = { TIEM_LITE: JSON.stringify(settings), EXPERIMENTAL_STORAGE: '1', DO_NOT_TRACK: '1' };
  return startChild({
    ...scriptCommand('cli/lite/main.ts', { cwd: folder.files, env }),
    name: 'The API',
    logFile: folder.log('api'),
    isReady: () => isListening(settings.port),
  });
}
