import { defineTexts } from '../../shared/i18n/texts';

const { t } = defineTexts({
  deposit: { vi: 'Đặt cọc {{reference}}', en: 'Deposit for {{reference}}' },
});

/**
 * A bill's description is stored once, for every reader. Only a deposit's has words of ours; the
 * others are names, references, or what somebody typed.
 */
export function describeBill({ description }: { description: string }): string {
  const reference = /^Đặt cọc ([A-Z]{2}[2-9A-Z]{10})$/.exec(description)?.[1];
  return reference ? t('deposit', { reference }) : description;
}
