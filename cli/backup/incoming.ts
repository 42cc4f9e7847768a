import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type DataFolder, dataFolder } from '../stack/data-folder.ts';
import { labelFile, parts } from './contents.ts';

/**
 * Puts an unpacked backup in place, if one waits, and sets the present data aside. Postgres must be
 * stopped. It can be cut short at any step and run again: the label goes once all is set aside.
 */
export function adoptIncoming(folder: DataFolder): boolean {
  if (!existsSync(folder.incoming)) return false;
  const move = (from: DataFolder, to: DataFolder) => {
    for (const part of parts.filter((part) => existsSync(from[part]))) {
      mkdirSync(to.root, { recursive: true });
      renameSync(from[part], to[part]);
    }
  };

  const label = join(folder.incoming, labelFile);
  if (existsSync(label)) move(folder, dataFolder(folder.replaced));
  rmSync(label, { force: true });
  move(dataFolder(folder.incoming), folder);
  rmSync(folder.incoming, { recursive: true });
  return true;
}
