import { Button, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { type Place, type Setup, setupQuery } from '@/features/sales/workspace/till/api';
import { argumentsOf, type CartLine } from '@/features/sales/workspace/till/cart';
import { Till } from '@/features/sales/workspace/till/Till';
import { TooLate } from '@/features/sales/workspace/till/TooLate';
import { useCart } from '@/features/sales/workspace/till/use-cart';
import { useTexts } from '@/shared/i18n/texts';
import { BackLink } from '@/shared/ui/BackLink';
import { closeDialog, openDialog } from '@/shared/ui/dialogs';
import { Found } from '@/shared/ui/Found';
import { Loaded } from '@/shared/ui/states';
import { usePageTitle } from '@/shared/ui/use-page-title';
import { type Booking, bookingQuery } from '../bookings/api';
import { useSalon } from '../use-salon';
import { depositLeftQuery } from './api';
import { CheckoutForm } from './CheckoutForm';
import { checkOutTexts } from './texts';
import { useReady } from './use-ready';
import { visitDraft } from './visit-draft';

interface Props {
  booking: Booking;
  visit: Booking[];
  place: Place;
}

function useVisitTill({ booking, visit, place }: Props) {
  const ready = useReady(visit);
  const lines = ready.map(
    ({ id, service_name, price }): CartLine => ({
      key: id,
      name: service_name,
      quantity: 1,
      price,
      // One that is taken off is left for a later check-out.
      given: { source_id: id, isRemovable: id !== booking.id },
    }),
  );
  const till = useCart(place, visitDraft(booking), { lines });
  const bookings = ready.filter(({ id }) => till.lines.some(({ key }) => key === id));
  return { till, bookings };
}

/** It reads the visit for itself, because a dialog keeps the props that it was opened with. */
function Finish({ onDone, ...opened }: Props & { onDone: () => void }) {
  const { booking, place } = opened;
  const { data: now } = useQuery(bookingQuery(place.business_id, booking.id));
  const { till, bookings } = useVisitTill({ ...opened, ...now });
  const rungUp = { total: till.sums.total, sale: argumentsOf(till.cart, till.lines), onDone };
  return (
    <Loaded query={useQuery(depositLeftQuery(booking.id))}>
      {(deposit) => (
        <CheckoutForm {...{ bookings, deposit, rungUp }} customerId={booking.customer_id} />
      )}
    </Loaded>
  );
}

function VisitTill({ setup, ...props }: Props & { setup: Setup }) {
  const t = useTexts(checkOutTexts);
  const { base } = useSalon();
  const { booking, place } = props;
  const { till, bookings } = useVisitTill(props);
  usePageTitle(t('title'));

  function onDone() {
    till.replace();
    closeDialog();
  }
  const finish = () => openDialog(t('title'), <Finish {...props} onDone={onDone} />);
  return (
    <>
      <BackLink to={`${base}/bookings/${booking.id}`}>{booking.customer_name}</BackLink>
      <Title mb="sm">{t('title')}</Title>
      <Till {...{ place, setup, till }}>
        <Button size="md" aria-haspopup="dialog" disabled={bookings.length === 0} onClick={finish}>
          {t('onward')}
        </Button>
      </Till>
    </>
  );
}

function Visit({ booking, visit }: Omit<Props, 'place'>) {
  const place = { business_id: useSalon().id, module: 'salon' };
  const setup = useQuery(setupQuery(place));
  const ready = useReady(visit);
  // So too once it is checked out: the booking's page takes the payment.
  if (!ready.some(({ id }) => id === booking.id)) return <TooLate draft={visitDraft(booking)} />;
  return (
    <Loaded query={setup}>
      {(loaded) => <VisitTill {...{ booking, visit, place }} setup={loaded} />}
    </Loaded>
  );
}

/** The till, with a visit's bookings on it. */
export default function TillPage() {
  const query = useQuery(bookingQuery(useSalon().id, useParams().bookingId ?? ''));
  return <Found query={query}>{(found) => <Visit key={found.booking.id} {...found} />}</Found>;
}
