import { Alert, Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { formatMoney } from '../../../../shared/format/money';
import { useTexts } from '../../../../shared/i18n/texts';
import { confirmAction } from '../../../../shared/ui/dialogs';
import { Section } from '../../../../shared/ui/Section';
import { Loaded } from '../../../../shared/ui/states';
import { Checkout } from '../../../payments/checkout/Checkout';
import type { Booking } from '../bookings/api';
import { useSalon } from '../use-salon';
import { depositLeftQuery, salonCheckoutQuery, undoCheckout } from './api';
import { CheckoutForm, Reckoning } from './CheckoutForm';
import { checkOutTexts } from './texts';

const isReady = ({ status, staff_id, checkout_id }: Booking) =>
  ['arrived', 'in_progress', 'completed'].includes(status) && staff_id !== null && !checkout_id;

export function CheckoutSection({ booking, visit }: { booking: Booking; visit: Booking[] }) {
  const t = useTexts(checkOutTexts);
  const { reaches } = useSalon();
  const { data: deposit = 0 } = useQuery(depositLeftQuery(booking.id));
  if (booking.checkout_id)
    return <CheckedOut id={booking.checkout_id} staffId={booking.staff_id} />;

  const ready = visit.filter((item) => isReady(item) && reaches('payments.collect', item.staff_id));
  const isOver = booking.next_statuses.length === 0;
  if (ready.some(({ id }) => id === booking.id)) {
    return (
      <Section title={t('title')}>
        <CheckoutForm
          key={ready.length}
          bookings={ready}
          customerId={booking.customer_id}
          deposit={deposit}
        />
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

function CheckedOut({ id, staffId }: { id: string; staffId: string | null }) {
  const t = useTexts(checkOutTexts);
  const { reaches } = useSalon();
  const undo = () =>
    confirmAction({
      title: t('undo'),
      message: t('undoMessage'),
      action: () => undoCheckout(id),
      done: t('undone'),
    });
  return (
    <Loaded query={useQuery(salonCheckoutQuery(id))}>
      {(checkout) => {
        if (!checkout) return <Section title={t('title')}>{t('shared')}</Section>;
        const { subtotal, discount, deposit_used: deposit, bills: bill, paid_at } = checkout;
        return (
          <>
            <Section title={t('title')}>
              <Reckoning {...{ subtotal, discount, deposit }} />
              {!bill && (
                <Alert color="jade" mt="sm">
                  {t('settled')}
                </Alert>
              )}
              {!paid_at &&
                bill?.paid === bill?.refunded &&
                reaches('payments.collect', staffId) && (
                  <Button variant="subtle" size="compact-sm" mt="sm" onClick={undo}>
                    {t('undo')}
                  </Button>
                )}
            </Section>
            {bill && <Checkout token={bill.pay_token} />}
          </>
        );
      }}
    </Loaded>
  );
}
