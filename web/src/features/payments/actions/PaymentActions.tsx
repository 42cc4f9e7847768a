import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { Enums } from '../../../shared/database.types';
import { formatMoney } from '../../../shared/format/money';
import { useTexts } from '../../../shared/i18n/texts';
import { confirmAction, openDialog } from '../../../shared/ui/dialogs';
import { notifyFailed } from '../../../shared/ui/notify';
import { askVnpay, capturePayment, type HandledPayment, refundable, voidPayment } from './api';
import { notifyOutcome } from './notify-outcome';
import { RefundForm } from './RefundForm';
import { actionTexts } from './texts';

interface Props {
  payment: HandledPayment;
  duties: Enums<'duty'>[];
}

/** The buttons that a payment's state and the viewer's duties on its bill allow. */
export function PaymentActions({ payment, duties }: Props) {
  const t = useTexts(actionTexts);
  const { id, reference, method } = payment;
  const isPending = payment.status === 'pending';
  const ask = useMutation({
    mutationFn: () => askVnpay(id),
    onSuccess: (outcome) => notifyOutcome(outcome.about, outcome),
    onError: notifyFailed,
  });

  const confirmCapture = () =>
    confirmAction({
      title: t('capture'),
      message: t('captureAsk', { amount: formatMoney(payment.amount), reference }),
      action: () => capturePayment(id),
      done: t('captured'),
    });
  const confirmVoid = () =>
    confirmAction({
      title: t('void'),
      message: t('voidAsk', { reference }),
      destructive: true,
      action: () => voidPayment(id),
      done: t('voided'),
    });
  const openRefund = () => openDialog(t('refund'), <RefundForm payment={payment} />);

  return (
    <>
      {isPending && method === 'transfer' && duties.includes('payments_capture') && (
        <Button onClick={confirmCapture}>{t('capture')}</Button>
      )}
      {method === 'vnpay' && (
        <Button variant="default" loading={ask.isPending} onClick={() => ask.mutate()}>
          {t('ask')}
        </Button>
      )}
      {isPending && duties.includes('payments_void') && (
        <Button variant="default" onClick={confirmVoid}>
          {t('void')}
        </Button>
      )}
      {refundable(payment) > 0 && duties.includes('payments_refund') && (
        <Button variant="default" aria-haspopup="dialog" onClick={openRefund}>
          {t('refund')}
        </Button>
      )}
    </>
  );
}
