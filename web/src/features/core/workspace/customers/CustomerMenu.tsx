import { IconArrowMerge, IconLink, IconUnlink, IconUserCheck } from '@tabler/icons-react';
import { usePermissions } from '@/shared/access/use-permissions';
import { deletionEffects } from '@/shared/deletion/effects';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { deleteAction, editAction } from '@/shared/list/record-actions';
import { type Customer, deleteCustomer } from './api';
import { CustomerForm } from './CustomerForm';
import { askToConfirm, askToInvite, askToUnlink } from './card-dialogs';
import { openMerge } from './MergeForm';
import { customerTexts } from './texts';
import { useCardPages } from './use-card-pages';

export function CustomerMenu({ module, customer }: { module: string; customer: Customer }) {
  const t = useTexts(customerTexts);
  const { hasDuty } = usePermissions();
  const { id, name, email, has_account, is_confirmed } = customer;
  const canEdit = hasDuty('customers_update', module);
  const { leave } = useCardPages(module);
  const confirm = () => askToConfirm(customer);
  const merge = () => openMerge({ module, card: customer, onMerged: leave });
  const invite = () => askToInvite(customer);
  const unlink = () => askToUnlink(customer);
  const remove = () => deleteCustomer(customer).then(() => leave(id));

  return (
    <RowMenu
      name={name}
      actions={[
        canEdit && editAction(name, <CustomerForm module={module} customer={customer} />),
        canEdit && !is_confirmed && { label: t('confirm'), icon: IconUserCheck, onClick: confirm },
        canEdit && { label: t('merge'), icon: IconArrowMerge, onClick: merge },
        canEdit &&
          !(has_account && is_confirmed) &&
          email !== null && { label: t('invite'), icon: IconLink, onClick: invite },
        canEdit && has_account && { label: t('unlink'), icon: IconUnlink, onClick: unlink },
        hasDuty('customers_delete', module) &&
          deleteAction(
            name,
            remove,
            t('deleteWarning', { name }),
            deletionEffects('customer_links', id),
          ),
      ]}
    />
  );
}
