import { Container } from '@mantine/core';
import { IconMail } from '@tabler/icons-react';
import { Navigate } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty } from '@/shared/ui/states';
import { lastTicketKey } from './api';
import { ticketTexts } from './texts';

/** Where a customer lands after paying a deposit. */
export default function LastTicketPage() {
  const t = useTexts(ticketTexts);
  const token = sessionStorage.getItem(lastTicketKey);
  if (token) return <Navigate to={`/salon/ticket/${token}`} replace />;
  return (
    <Container size={640} pt="lg">
      <PageHeader title={t('title')} />
      <Empty icon={IconMail} title={t('inMail')} hint={t('inMailHint')} />
    </Container>
  );
}
