import type { Keys } from '../stack/keys.ts';

export interface LiteSettings extends Omit<Keys, 'paymentSecretsKey'> {
  port: number;
  dbPort: number;
  webPort: number;
  smtpPort: number;
  functionsPort: number;
  sandboxPort: number;
}

/** What stack/api.ts handed to this process. */
export function readSettings(): LiteSettings {
  if (!process.env.TIEM_LITE) throw new Error('This process is started by `tiem start`.');
  return JSON.parse(process.env.TIEM_LITE);
}
