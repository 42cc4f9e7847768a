import { z } from 'zod/mini';
import { formatMoney } from '../../shared/format/money';
import { defineTexts } from '../../shared/i18n/texts';

/** The least and the most that VNPay takes in one payment, as the database tells them. */
export const amountsSchema = z.object({ least: z.number(), most: z.number() });
export type Amounts = z.infer<typeof amountsSchema>;

const texts = defineTexts({
  range: {
    vi: 'VNPay chỉ nhận từ {{least}} đến {{most}} mỗi lần.',
    en: 'VNPay takes only {{least}} to {{most}} at a time.',
  },
});

export const isWithin = ({ least, most }: Amounts, amount: number) =>
  amount >= least && amount <= most;

export const describeVnpayAmounts = ({ least, most }: Amounts) =>
  texts.t('range', { least: formatMoney(least), most: formatMoney(most) });
