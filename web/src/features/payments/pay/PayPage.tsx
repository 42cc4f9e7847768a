import { Alert, Button } from '@mantine/core';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { LazyDialogs } from '@/shared/ui/dialog-host';
import { PageHeader } from '@/shared/ui/PageHeader';
import type { Bill } from '../checkout/api';
import { Checkout } from '../checkout/Checkout';
import { LinkedBill, payeeName } from './LinkedBill';
import { payTexts } from './texts';

const notices = {
  pending: ['blue', 'returned.pending'],
  captured: ['jade', 'returned.captured'],
  late: ['yellow', 'returned.late'],
  failed: ['red', 'returned.failed'],
  expired: ['yellow', 'returned.unconfirmed'],
  void: ['yellow', 'returned.unconfirmed'],
} as const;

/** The address that VNPay returns to only says which payment to look at. Anybody can type its result. */
function ReturnNotice({ bill }: { bill: Bill }) {
  const t = useTexts(payTexts);
  const returned = useUrlState().text('vnp_TxnRef');
  const payment = bill.payments.find(({ reference }) => reference === returned);
  if (!payment || (bill.state === 'paid' && payment.status === 'failed')) return null;
  const isTooLate = payment.status === 'captured' && bill.state === 'cancelled';
  const [color, text] = notices[isTooLate ? 'late' : payment.status];
  return (
    <Alert color={color} mb="md">
      {t(text)}
    </Alert>
  );
}

export default function PayPage() {
  const t = useTexts(payTexts);
  return (
    <LinkedBill>
      {(bill) => (
        <LazyDialogs>
          <PageHeader
            title={t('title', { payee: payeeName(bill) })}
            description={bill.payee?.address}
          />
          <ReturnNotice bill={bill} />
          <Checkout token={bill.token} />
          {bill.return_path && (
            <Button
              component={Link}
              to={bill.return_path}
              variant={bill.state === 'open' ? 'default' : 'filled'}
              size="md"
              fullWidth
              mt="md"
            >
              {t(bill.state === 'open' ? 'later' : 'onward')}
            </Button>
          )}
        </LazyDialogs>
      )}
    </LinkedBill>
  );
}
