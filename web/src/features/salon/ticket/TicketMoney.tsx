import { Alert, Button } from '@mantine/core';
import { Link } from 'react-router';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { lastTicketKey, type Ticket } from './api';
import { ticketTexts } from './texts';

interface Props {
  token: string;
  ticket: Ticket;
}

export function TicketMoney({ token, ticket }: Props) {
  const t = useTexts(ticketTexts);
  const dueAtSalon = ticket.due - (ticket.deposit?.due ?? 0);
  return (
    <>
      <DepositNotice token={token} ticket={ticket} />
      {ticket.is_deposit_moved && <Alert color="blue">{t('depositMoved')}</Alert>}
      {dueAtSalon > 0 && (
        <Alert color="yellow">{t('due', { amount: formatMoney(dueAtSalon) })}</Alert>
      )}
      {ticket.owed > 0 && (
        <Alert color="blue">{t('owed', { amount: formatMoney(ticket.owed) })}</Alert>
      )}
    </>
  );
}

function DepositNotice({ token, ticket: { deposit, bookings, business, owed } }: Props) {
  const t = useTexts(ticketTexts);
  if (!deposit) return null;

  if (deposit.due > 0) {
    const amount = formatMoney(deposit.due);
    return (
      <Alert color="yellow">
        {deposit.expires_at && bookings.some(({ is_held }) => is_held)
          ? t('depositDue', {
              amount,
              time: formatDateTime(deposit.expires_at, business.time_zone),
            })
          : t('depositStillDue', { amount })}
        <Button
          component={Link}
          to={`/pay/${deposit.pay_token}`}
          onClick={() => sessionStorage.setItem(lastTicketKey, token)}
          size="md"
          fullWidth
          mt="sm"
        >
          {t('payDeposit')}
        </Button>
      </Alert>
    );
  }
  if (deposit.total > 0) {
    const held = formatMoney(deposit.total + deposit.owed);
    return <Alert color="jade">{`${t('depositPaid')}: ${held}`}</Alert>;
  }
  const hasLapsed =
    deposit.state === 'expired' && bookings.every(({ status }) => status === 'cancelled');
  return hasLapsed && owed === 0 && <Alert color="yellow">{t('depositLapsed')}</Alert>;
}
