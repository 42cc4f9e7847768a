import { randomBytes } from 'node:crypto';
import type { DataFolder } from './data-folder.ts';
import { readJsonFile, writeJsonFile } from './json-file.ts';

export interface Keys {
  publishableKey: string;
  secretKey: string;
  jwtSecret: string;
}

const random = (bytes: number) => randomBytes(bytes).toString('hex');

/** Made once for each data folder, so that sessions survive a restart. */
export function loadKeys(folder: DataFolder): Keys {
  const keys = readJsonFile<Keys>(folder.keys) ?? {
    publishableKey: `sb_publishable_${random(16)}`,
    secretKey: `sb_secret_${random(16)}`,
    jwtSecret: random(32),
  };
  writeJsonFile(folder.keys, keys);
  return keys;
}
