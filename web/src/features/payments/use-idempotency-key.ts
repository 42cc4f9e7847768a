import { useRef } from 'react';
import { toAppError } from '../../shared/errors/to-app-error';

/**
 * Runs a write under a key that stays the same until the outcome is known, so that trying again
 * after a lost answer cannot move money twice.
 */
export function useIdempotencyKey() {
  const key = useRef<string>(undefined);
  return async <Result>(write: (key: string) => Promise<Result>): Promise<Result> => {
    key.current ??= crypto.randomUUID();
    try {
      const result = await write(key.current);
      key.current = undefined;
      return result;
    } catch (error) {
      // These two say that the key is spent, and on what.
      const isSpent = ['idempotency_key_reused', 'payment_not_pending'].includes(
        toAppError(error).key,
      );
      if (isSpent) key.current = undefined;
      throw error;
    }
  };
}
