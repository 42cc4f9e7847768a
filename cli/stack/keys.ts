import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { DataFolder } from './data-folder.ts';
import { readJsonFile, writeJsonFile } from './json-file.ts';

const keysSchema = z.object({
  publishableKey: z.string(),
  secretKey: z.string(),
  jwtSecret: z.string(),
  paymentSecretsKey: z.string(),
});

export type Keys = z.infer<typeof keysSchema>;

export const hasKeys = (folder: DataFolder) =>
  keysSchema.safeParse(readJsonFile(folder.keys)).success;

const random = (bytes: number) => randomBytes(bytes).toString('hex');

/** Made once for each data folder, so that sessions and sealed secrets survive a restart. */
export function loadKeys(folder: DataFolder): Keys {
  const keys = {
    publishableKey: `sb_publishable_${random(16)}`,
    secretKey: `sb_secret_${random(16)}`,
    jwtSecret: random(32),
    paymentSecretsKey: random(32),
    ...readJsonFile<Partial<Keys>>(folder.keys),
  };
  writeJsonFile(folder.keys, keys);
  return keys;
}
