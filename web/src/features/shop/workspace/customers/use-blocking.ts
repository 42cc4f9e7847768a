import { IconBan, IconCircleCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { RowAction } from '@/shared/list/RowMenu';
import { confirmAction } from '@/shared/ui/dialogs';
import { askWithNote } from '../../orders/NoteForm';
import { useShop } from '../use-shop';
import { block, blocksQuery, unblock } from './api';
import { shopCustomerTexts } from './texts';

const { t } = shopCustomerTexts;

export const unblockAction = ({ id, name }: { id: string; name: string }): RowAction => ({
  label: t('unblock'),
  icon: IconCircleCheck,
  onClick: () =>
    confirmAction({
      title: t('unblock'),
      message: t('unblockAsk', { name }),
      action: () => unblock(id),
      done: t('unblocked'),
    }),
});

/** An account's block if it has one, and the action that changes that, for those who may. */
export function useBlocking(userId: string | null, name: string) {
  const { id: business_id, can } = useShop();
  const user_id = userId ?? '';
  const may = user_id !== '' && can('shop.security.manage');
  const { data } = useQuery({ ...blocksQuery({ business_id, user_id }), enabled: may });
  const current = data?.rows[0];

  const blockAction: RowAction = {
    label: t('block'),
    icon: IconBan,
    destructive: true,
    onClick: () =>
      askWithNote({
        title: t('block'),
        message: t('blockAsk', { name }),
        longest: 300,
        destructive: true,
        action: (reason) => block(business_id, user_id, reason),
        done: t('wasBlocked'),
      }),
  };
  return { current, action: may && (current ? unblockAction(current) : blockAction) };
}
