import { z } from 'zod/mini';
import { dateTexts } from './texts';

/** The value of a `DayInput`, which is null until there is a whole day in it. */
export const dayField = z.pipe(
  z.nullable(z.string()),
  z.string({ error: () => dateTexts.t('required') }),
);
