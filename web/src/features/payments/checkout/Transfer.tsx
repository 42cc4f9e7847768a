import { lazy, Suspense } from 'react';
import { useTexts } from '@/shared/i18n/texts';
import { Loading } from '@/shared/ui/states';
import { type Bill, startTransfer } from './api';
import { PartForm } from './forms';
import { checkoutTexts } from './texts';
import type { Choice } from './use-choice';

// It brings the list of banks and the QR encoder, which no other way to pay needs.
const PendingTransfer = lazy(() => import('./PendingTransfer'));

export function Transfer({ bill, choice }: { bill: Bill; choice: Choice }) {
  const t = useTexts(checkoutTexts);
  const { transfer, showTransfer: show } = choice;
  const { bank } = bill;

  if (!transfer || !bank) {
    return (
      <PartForm
        bill={bill}
        hint={t('transferHint')}
        label={t('showQr')}
        pay={async (amount) => show(await startTransfer(bill, amount))}
      />
    );
  }

  return (
    <Suspense fallback={<Loading />}>
      <PendingTransfer
        bill={bill}
        bank={bank}
        transfer={transfer}
        onOtherAmount={() => show(null)}
      />
    </Suspense>
  );
}
