import { NativeSelect } from '@mantine/core';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { live } from '@/shared/live/live';
import { useAction } from '@/shared/ui/use-action';
import { useShop } from './use-shop';

export const colleagueTexts = defineTexts({
  assignee: { vi: 'Người phụ trách', en: 'Assignee' },
  nobody: { vi: 'Chưa giao cho ai', en: 'Unassigned' },
  former: { vi: 'Nhân viên cũ', en: 'A former colleague' },
  assigned: { vi: 'Đã đổi người phụ trách', en: 'Assignee changed' },
});

const colleaguesQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['shop-colleagues', business_id],
    queryFn: () => unwrap(supabase.rpc('shop_colleagues', { business_id })),
    ...live('team'),
  });

export function useColleagues() {
  const t = useTexts(colleagueTexts);
  const { data: all } = useQuery(colleaguesQuery(useShop().id));
  const nameOf = (id: string | null) =>
    id && all ? (all.find(({ user_id }) => user_id === id)?.name ?? t('former')) : undefined;
  return { all: all ?? [], nameOf };
}

interface Props {
  /** What a colleague must be able to take. */
  work: 'takes_orders' | 'takes_chats';
  value: string | null;
  disabled: boolean;
  assign: (assigneeId?: string) => Promise<unknown>;
}

export function AssigneeInput({ work, value, disabled, assign }: Props) {
  const t = useTexts(colleagueTexts);
  const { all, nameOf } = useColleagues();
  const assigning = useAction((id: string) => assign(id || undefined), t('assigned'));
  // Whoever has it stays in the list, even if they could no longer be given it.
  const ids = new Set([...all.filter((one) => one[work]).map((one) => one.user_id), value ?? '']);
  return (
    <NativeSelect
      aria-label={t('assignee')}
      data={[...new Set(['', ...ids])].map((id) => ({
        value: id,
        label: id ? (nameOf(id) ?? '…') : t('nobody'),
      }))}
      value={value ?? ''}
      disabled={disabled || assigning.isPending}
      onChange={(event) => assigning.mutate(event.currentTarget.value)}
    />
  );
}
