import { Button } from '@mantine/core';
import { useState } from 'react';
import { Checkout } from '@/features/payments/checkout/Checkout';
import { useTexts } from '@/shared/i18n/texts';
import type { Booking } from '../bookings/api';
import type { VisitBill } from './api';
import { depositTexts } from './texts';
import { useVisitBills } from './use-visit-bills';

/** The visit's bills beside this booking's own check-out. Those that need nothing are folded away. */
export function OtherBills({ booking, ownToken }: { booking: Booking; ownToken?: string }) {
  const t = useTexts(depositTexts);
  const [showsAll, setShowsAll] = useState(false);
  const { bills, deposit } = useVisitBills(booking);
  const others = bills.filter(
    ({ pay_token, kind, is_current, owed }) =>
      pay_token !== ownToken && (kind === 'salon_deposit' || !is_current || owed > 0),
  );
  // A lapsed deposit is in view, because its transfer may still turn up.
  const isPressing = (bill: VisitBill) =>
    bill.owed > 0 ||
    (bill === deposit &&
      !booking.held_until &&
      (bill.due > 0 || (booking.status === 'cancelled' && bill.total === 0)));
  const folded = others.filter((bill) => !isPressing(bill));
  const show = ({ bill_id, pay_token }: VisitBill) => <Checkout key={bill_id} token={pay_token} />;
  return (
    <>
      {others.filter(isPressing).map(show)}
      {folded.length > 0 && (
        <Button variant="subtle" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {t(showsAll ? 'hideBills' : 'showBills')}
        </Button>
      )}
      {showsAll && folded.map(show)}
    </>
  );
}
