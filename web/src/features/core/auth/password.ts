import { z } from 'zod/mini';
import { formTexts } from '@/shared/form/texts';
import { authTexts } from './texts';

export const minPasswordLength = 8;

/** Auth hashes with bcrypt, which takes 72 bytes. A Vietnamese letter can be three. */
const maxPasswordBytes = 72;

export const givenPassword = z
  .string()
  .check(z.minLength(1, { error: () => formTexts.t('required') }));

export const newPassword = z.string().check(
  z.minLength(minPasswordLength, {
    error: () => formTexts.t('tooShort', { min: minPasswordLength }),
  }),
  z.refine((typed) => new TextEncoder().encode(typed).length <= maxPasswordBytes, {
    error: () => authTexts.t('new.tooLong'),
  }),
);
