import { IconReceipt } from '@tabler/icons-react';
import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { live } from '@/shared/live/live';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { ModuleTabs, usePayee } from '../../payee';
import { billColumns } from './columns';

const texts = defineTexts({
  title: { vi: 'Hoá đơn', en: 'Bills' },
  lead: {
    vi: 'Những hoá đơn bạn được xem. Mở một hoá đơn để thấy khách đã trả bao nhiêu.',
    en: 'The bills that you may see. Open one to see what has been paid.',
  },
  none: { vi: 'Chưa có hoá đơn nào', en: 'No bills yet' },
});

const billsQuery = (businessId: string, module: string, page: number) =>
  queryOptions({
    queryKey: ['bills', businessId, module, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('bill_balances')
          .select('*', { count: 'exact' })
          .eq('business_id', businessId)
          .eq('module', module)
          .order('created_at', { ascending: false })
          .order('id'),
        page,
      ),
    placeholderData: keepPreviousData,
    ...live('payments'),
  });

/** For whoever may see bills one by one, but not the list of all payments with its totals. */
export default function BillsPage() {
  const t = useTexts(texts);
  const { payee, modules, timeZone } = usePayee('payments_read');
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ModuleTabs modules={modules} />
      <PagedList
        label={t('title')}
        query={useQuery(billsQuery(useWorkspace().id, payee.module, useUrlState().page))}
        rowKey={(bill) => bill.id}
        empty={{ icon: IconReceipt, title: t('none') }}
        columns={billColumns(timeZone)}
      />
    </>
  );
}
