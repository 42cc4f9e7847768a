import { Alert, Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Checkout } from '@/features/payments/checkout/Checkout';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { confirmAction } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import type { Booking } from '../bookings/api';
import { OtherBills } from '../deposit/OtherBills';
import { useVisitBills } from '../deposit/use-visit-bills';
import { useSalon } from '../use-salon';
import { depositLeftQuery, salonCheckoutQuery, undoCheckout } from './api';
import { CheckoutForm, Reckoning } from './CheckoutForm';
import { checkOutTexts } from './texts';

const isReady = ({ status, is_unassigned, checkout_id }: Booking) =>
  ['arrived', 'in_progress', 'completed'].includes(status) && !is_unassigned && !checkout_id;

interface Props {
  booking: Booking;
  visit: Booking[];
}

export function CheckoutSection({ booking, visit }: Props) {
  if (booking.checkout_id) return <CheckedOut id={booking.checkout_id} booking={booking} />;
  return <NotCheckedOut booking={booking} visit={visit} />;
}

function NotCheckedOut({ booking, visit }: Props) {
  const left = useQuery(depositLeftQuery(booking.id));
  return (
    <>
      <Loaded query={left}>{(deposit) => <ToCheckOut {...{ booking, visit, deposit }} />}</Loaded>
      <OtherBills booking={booking} />
    </>
  );
}

function ToCheckOut({ booking, visit, deposit }: Props & { deposit: number }) {
  const t = useTexts(checkOutTexts);
  const { reaches } = useSalon();
  const ready = visit.filter((item) => isReady(item) && reaches('payments.collect', item.staff_id));
  const isOver = booking.next_statuses.length === 0;
  if (ready.some(({ id }) => id === booking.id)) {
    return (
      <Section title={t('title')}>
        <CheckoutForm bookings={ready} customerId={booking.customer_id} deposit={deposit} />
      </Section>
    );
  }
  if (isOver && deposit === 0) return null;
  return (
    <Section title={t('title')}>
      {deposit > 0 && <Text fw={600}>{`${t('deposit')}: ${formatMoney(deposit)}`}</Text>}
      {!isOver && (
        <Text size="sm" c="dimmed">
          {t('later')}
        </Text>
      )}
    </Section>
  );
}

function CheckedOut({ id, booking }: { id: string; booking: Booking }) {
  const t = useTexts(checkOutTexts);
  const { may, reaches } = useSalon();
  const query = useQuery(salonCheckoutQuery(id));
  const bill = query.data?.bills;
  const token = bill?.pay_token;
  const balance = useVisitBills(booking).bills.find(({ pay_token }) => pay_token === token);
  const isUndoable =
    !bill ||
    (balance !== undefined &&
      balance.total === balance.due &&
      bill.goodwill === 0 &&
      (bill.written_off === 0 || may('payments.refund')));
  const undo = () =>
    confirmAction({
      title: t('undo'),
      message: t('undoMessage'),
      action: () => undoCheckout(id),
      done: t('undone'),
    });
  return (
    <Loaded query={query}>
      {(checkout) => {
        if (!checkout) return <Section title={t('title')}>{t('shared')}</Section>;
        const { subtotal, discount, deposit_used: deposit, paid_at } = checkout;
        return (
          <>
            <Section title={t('title')}>
              <Reckoning {...{ subtotal, discount, deposit }} />
              {!token && paid_at && (
                <Alert color="jade" mt="sm">
                  {t('settled')}
                </Alert>
              )}
              {isUndoable && reaches('payments.collect', booking.staff_id) && (
                <Button variant="subtle" size="compact-sm" mt="sm" onClick={undo}>
                  {t('undo')}
                </Button>
              )}
            </Section>
            {token && <Checkout token={token} />}
            <OtherBills booking={booking} ownToken={token} />
          </>
        );
      }}
    </Loaded>
  );
}
