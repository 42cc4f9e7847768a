import { useTexts } from '@/shared/i18n/texts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { TicketList } from '../../support/TicketList';
import { ticketTexts } from '../../support/texts';

export default function TicketsPage() {
  const t = useTexts(ticketTexts);
  return (
    <>
      <PageHeader title={t('platformTitle')} description={t('platformLead')} />
      <TicketList />
    </>
  );
}
