import { timingSafeEqual } from 'node:crypto';

/** Takes as long for a near miss as for a wild guess. */
export function isSameSecret(given: string, secret: string): boolean {
  const encoder = new TextEncoder();
  const [a, b] = [encoder.encode(given), encoder.encode(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
