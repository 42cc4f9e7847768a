import { IconUserMinus, IconUserPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import type { RowAction } from '@/shared/list/RowMenu';
import { confirmAction } from '@/shared/ui/dialogs';
import { useShop } from '../use-shop';
import { dismissCustomer, hireCustomer, type ShopCustomer, standingQuery } from './api';
import { shopCustomerTexts } from './texts';

/** Whether a customer is on the team, and the action that changes that, for those who may. */
export function useHiring({ id, name, email, user_id }: ShopCustomer) {
  const t = useTexts(shopCustomerTexts);
  const may = useShop().can('shop.customers.manage_roles') && user_id !== null;
  const { data: standing } = useQuery({ ...standingQuery(id), enabled: may });
  const hire: RowAction = {
    label: t('hire'),
    icon: IconUserPlus,
    onClick: () =>
      confirmAction({
        title: t('hire'),
        message: t('hireAsk', { name: email ? `${name} (${email})` : name }),
        action: () => hireCustomer(id),
        done: t('wasInvited'),
      }),
  };
  const dismiss: RowAction = {
    label: t('dismiss'),
    icon: IconUserMinus,
    onClick: () =>
      confirmAction({
        title: t('dismiss'),
        message: t('dismissAsk', { name }),
        destructive: true,
        action: () => dismissCustomer(id),
        done: t('dismissed'),
      }),
  };
  const canChange = may && standing !== undefined && standing !== 'colleague';
  return { standing, action: canChange && (standing === 'customer' ? hire : dismiss) };
}
