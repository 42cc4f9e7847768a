import { z } from 'zod/mini';
import * as field from '@/shared/form/fields';

/** A code of digits, typed with or without spaces. */
export const digits = (shape: RegExp, error: () => string) =>
  field.parsed((typed) => typed.replace(/\s/g, ''), z.string().check(z.regex(shape, { error })));

export const codeInput = {
  size: 'lg',
  inputMode: 'numeric',
  styles: { input: { textAlign: 'center', letterSpacing: '0.3em' }, label: { fontSize: 14 } },
} as const;

/** `123 456` */
export const formatJoinCode = (code: string) => `${code.slice(0, 3)} ${code.slice(3)}`;
