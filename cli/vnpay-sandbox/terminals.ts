import { createHash, randomBytes } from 'node:crypto';

/** Every code is a terminal here. Its secret follows from it, and guards no money. */
export const sandboxTerminal = (
  tmn_code = `SB${randomBytes(3).toString('hex').toUpperCase()}`,
) => ({
  tmn_code,
  secret: createHash('sha256').update(`sandbox ${tmn_code}`).digest('hex').slice(32).toUpperCase(),
});

export const secretFor = (tmnCode = '') => sandboxTerminal(tmnCode).secret;
