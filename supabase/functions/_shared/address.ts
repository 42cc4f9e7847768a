import { isIP } from 'node:net';

/** The caller's network address, as the gateway reports it. */
export function addressOf(request: Request): string {
  const address = request.headers.get('x-forwarded-for')?.split(',')[0]?.trim() ?? '';
  return isIP(address) ? address : '127.0.0.1';
}
