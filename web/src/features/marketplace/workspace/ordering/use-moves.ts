import { IconArrowBarToUp, IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Enums } from '@/shared/database.types';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import type { RowAction } from '@/shared/list/RowMenu';
import { useAction } from '@/shared/ui/use-action';

const texts = defineTexts({
  first: { vi: 'Đưa lên đầu', en: 'Move to the front' },
  earlier: { vi: 'Đưa lên trước', en: 'Move earlier' },
  later: { vi: 'Đưa xuống sau', en: 'Move later' },
  done: { vi: 'Đã đổi thứ tự', en: 'Order changed' },
});

/** Gives the actions that move a row within its list. */
export function useMoves(list: Enums<'ordered_list'>, rows: { id: string }[] = []) {
  const t = useTexts(texts);
  const reorder = useAction(
    (ids: string[]) => unwrap(supabase.rpc('reorder', { list, ids })),
    t('done'),
  );
  const ids = rows.map(({ id }) => id);

  return (id: string): (RowAction | false)[] => {
    const from = ids.indexOf(id);
    const moveTo = (to: number) => () =>
      reorder.mutate(ids.toSpliced(from, 1).toSpliced(to, 0, id));
    return [
      from > 1 && { label: t('first'), icon: IconArrowBarToUp, onClick: moveTo(0) },
      from > 0 && { label: t('earlier'), icon: IconArrowUp, onClick: moveTo(from - 1) },
      from < ids.length - 1 && {
        label: t('later'),
        icon: IconArrowDown,
        onClick: moveTo(from + 1),
      },
    ];
  };
}
