import { IconArrowBarToUp, IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import type { Enums } from '@/shared/database.types';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import type { RowAction } from '@/shared/list/RowMenu';
import { useAction } from '@/shared/ui/use-action';
import { type Move, moveRow } from './move-row';

const texts = defineTexts({
  first: { vi: 'Đưa lên đầu', en: 'Move to the front' },
  earlier: { vi: 'Đưa lên trước', en: 'Move earlier' },
  later: { vi: 'Đưa xuống sau', en: 'Move later' },
  done: { vi: 'Đã đổi thứ tự', en: 'Order changed' },
});

/** Gives the actions that move a row within its list. */
export function useMoves(
  list: Enums<'ordered_list'>,
  rows: { id: string; business_id: string }[] = [],
) {
  const t = useTexts(texts);
  const reorder = useAction((move: Move) => moveRow(list, rows, move), t('done'));
  const ids = rows.map(({ id }) => id);

  return (id: string): (RowAction | false)[] => {
    const from = ids.indexOf(id);
    const moveTo = (to: number) => () =>
      reorder.mutate({ id, side: to < from ? 'before' : 'after', neighbour: ids[to] ?? id });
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
