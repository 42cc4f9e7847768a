import { AppError, type ErrorKind } from './app-error';

const kindByCode: Record<string, ErrorKind> = {
  '42501': 'refused',
  PT401: 'signed_out',
  PT404: 'not_found',
  PT409: 'conflict',
  PT422: 'invalid',
  PT429: 'too_many',
  PGRST116: 'not_found',
  PGRST301: 'signed_out',
  PGRST303: 'signed_out',
  '23502': 'invalid',
  '23503': 'conflict',
  '23505': 'conflict',
  '23514': 'invalid',
  '23P01': 'conflict',
  '57014': 'too_slow',
};

const kindByStatus: Record<number, ErrorKind> = {
  401: 'signed_out',
  403: 'refused',
  404: 'not_found',
  409: 'conflict',
  422: 'invalid',
  429: 'too_many',
};

const fieldByAuthCode: Record<string, string> = {
  email_address_invalid: 'email',
  email_exists: 'email',
  user_already_exists: 'email',
  same_password: 'password',
  weak_password: 'password',
  otp_expired: 'code',
};

// How Chrome, Firefox, Safari and Node each report a request that got no answer.
const noAnswer = /failed to fetch|networkerror|load failed|fetch failed/i;

const asName = (value: unknown) =>
  typeof value === 'string' && /^[a-z][a-z0-9_]*(\.\w+)*$/.test(value) ? value : undefined;

/** Check constraints are named `<table>_<column>_check`. */
const checkedColumn = (message: string) =>
  /relation "(\w+)" violates check constraint "\1_(\w+)_check"/.exec(message)?.[2];

/** A module explains a broken constraint by giving its name a text, as it would a key. */
const constraintName = (message: string) => /constraint "(\w+)"/.exec(message)?.[1];

export function toAppError(cause: unknown, httpStatus?: number): AppError {
  if (cause instanceof AppError) return cause;
  const { name, code, message, details, status }: Record<string, unknown> = Object(cause);
  const text = String(message);

  if (name === 'FunctionsFetchError' || noAnswer.test(text)) {
    return new AppError('offline', { cause });
  }
  if (name === 'AuthSessionMissingError') return new AppError('signed_out', { cause });
  if (String(name).startsWith('Auth')) {
    const key = asName(code);
    const kind = kindByStatus[Number(status)] ?? 'unexpected';
    return new AppError(kind, { key, field: fieldByAuthCode[key ?? ''], cause });
  }

  const kind = kindByCode[String(code)] ?? kindByStatus[httpStatus ?? 0] ?? 'unexpected';
  // A refusal's details name the missing permission, not a field.
  const field = kind === 'refused' ? undefined : (checkedColumn(text) ?? asName(details));
  const amount = /^\d+$/.test(String(details)) ? Number(details) : undefined;
  return new AppError(kind, { key: asName(message) ?? constraintName(text), field, amount, cause });
}
