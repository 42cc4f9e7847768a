import { z } from 'zod/mini';
import * as field from '../../shared/form/fields';
import { formTexts } from '../../shared/form/texts';

const largestAmount = 9_999_999_999;

export const amountField = (max = largestAmount) =>
  field
    .money(max)
    .check(z.refine((amount) => amount > 0, { error: () => formTexts.t('badAmount') }));
