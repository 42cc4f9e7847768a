import { IconMail } from '@tabler/icons-react';
import { Navigate } from 'react-router';
import { useTexts } from '../../../shared/i18n/texts';
import { Empty } from '../../../shared/ui/states';
import { usePageTitle } from '../../../shared/ui/use-page-title';
import { lastTicketKey } from './api';
import { ticketTexts } from './texts';

/** Where a customer lands after paying a deposit. */
export default function LastTicketPage() {
  const t = useTexts(ticketTexts);
  usePageTitle(t('title'));
  const token = sessionStorage.getItem(lastTicketKey);
  if (token) return <Navigate to={`/salon/ticket/${token}`} replace />;
  return <Empty icon={IconMail} title={t('inMail')} hint={t('inMailHint')} />;
}
