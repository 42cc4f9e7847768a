import { Button, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Navigate, useParams } from 'react-router';
import { type Place, type Setup, setupQuery } from '@/features/sales/workspace/till/api';
import { argumentsOf, type CartLine } from '@/features/sales/workspace/till/cart';
import { Till } from '@/features/sales/workspace/till/Till';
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

interface Props {
  booking: Booking;
  ready: Booking[];
}

const lineOf = ({ id, service_name, price }: Booking): CartLine => ({
  key: id,
  name: service_name,
  quantity: 1,
  price,
  given: { source_id: id },
});

function VisitTill({ booking, ready, place, setup }: Props & { place: Place; setup: Setup }) {
  const t = useTexts(checkOutTexts);
  const { base } = useSalon();
  const lines = ready.map(lineOf);
  const till = useCart(place, `till.${booking.visit_id}`, { lines });
  const { data: deposit } = useQuery(depositLeftQuery(booking.id));
  usePageTitle(t('title'));

  const rungUp = {
    total: till.sums.total,
    sale: argumentsOf(till.cart, lines),
    onDone() {
      till.replace();
      closeDialog();
    },
  };
  const finish = () =>
    openDialog(
      t('title'),
      <CheckoutForm
        bookings={ready}
        customerId={booking.customer_id}
        deposit={deposit ?? 0}
        rungUp={rungUp}
      />,
    );
  return (
    <>
      <BackLink to={`${base}/bookings/${booking.id}`}>{booking.customer_name}</BackLink>
      <Title mb="sm">{t('title')}</Title>
      <Till {...{ place, setup, till }}>
        <Button size="md" aria-haspopup="dialog" disabled={deposit === undefined} onClick={finish}>
          {t('onward')}
        </Button>
      </Till>
    </>
  );
}

function Visit({ booking, visit }: { booking: Booking; visit: Booking[] }) {
  const place = { business_id: useSalon().id, module: 'salon' };
  const setup = useQuery(setupQuery(place));
  const ready = useReady(visit);
  // So too once it is checked out: the booking's page takes the payment.
  if (!ready.some(({ id }) => id === booking.id))
    return <Navigate to=".." relative="path" replace />;
  return (
    <Loaded query={setup}>
      {(loaded) => <VisitTill {...{ booking, ready, place }} setup={loaded} />}
    </Loaded>
  );
}

/** The till, with a visit's bookings on it. */
export default function TillPage() {
  const query = useQuery(bookingQuery(useSalon().id, useParams().bookingId ?? ''));
  return <Found query={query}>{(found) => <Visit key={found.booking.id} {...found} />}</Found>;
}
