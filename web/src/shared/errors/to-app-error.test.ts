import { AuthApiError, AuthRetryableFetchError } from '@supabase/supabase-js';
import { expect, test } from 'vitest';
import { toAppError } from './to-app-error';

test("a function's refusal keeps its key and field", () => {
  expect(toAppError({ code: 'PT422', message: 'invalid_phone', details: 'phone' })).toMatchObject({
    kind: 'invalid',
    key: 'invalid_phone',
    field: 'phone',
  });
});

test('a missing permission is not taken for a field', () => {
  const error = toAppError({ code: '42501', message: 'permission_denied', details: 'email' });
  expect(error).toMatchObject({ kind: 'refused', field: undefined });
});

test('a check constraint names its column, whatever underscores the table has', () => {
  const message =
    'new row for relation "admin_users" violates check constraint "admin_users_is_locked_check"';
  expect(
    toAppError({ code: '23514', message, details: 'Failing row contains (1).' }),
  ).toMatchObject({ kind: 'invalid', key: 'admin_users_is_locked_check', field: 'is_locked' });
});

test("Postgres's own sentences never become keys", () => {
  const error = toAppError({ code: '42501', message: 'permission denied for table services' });
  expect(error.key).toBe('refused');
});

test("Auth's codes become keys", () => {
  const error = toAppError(new AuthApiError('Too weak', 422, 'weak_password'));
  expect(error).toMatchObject({ key: 'weak_password', field: 'password' });
});

test.each([
  { code: '', message: 'TypeError: Failed to fetch' },
  new AuthRetryableFetchError('Load failed', 0),
])('a lost connection is recognised: $message', (cause) => {
  expect(toAppError(cause).kind).toBe('offline');
});

test('a statement that ran out of time is told from a crash', () => {
  const message = 'canceling statement due to statement timeout';
  expect(toAppError({ code: '57014', message }, 500).key).toBe('too_slow');
});

test('anything else is unexpected', () => {
  expect(toAppError(undefined).kind).toBe('unexpected');
  expect(toAppError(new TypeError('x is not a function')).kind).toBe('unexpected');
});
