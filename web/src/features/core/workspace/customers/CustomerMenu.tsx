import { IconArrowMerge, IconLink, IconUnlink, IconUserCheck } from '@tabler/icons-react';
import { usePermissions } from '../../../../shared/access/use-permissions';
import { formatPhone } from '../../../../shared/format/phone';
import { useTexts } from '../../../../shared/i18n/texts';
import { RowMenu } from '../../../../shared/list/RowMenu';
import { deleteAction, editAction } from '../../../../shared/list/record-actions';
import { confirmAction } from '../../../../shared/ui/dialogs';
import {
  type Customer,
  confirmCustomer,
  deleteCustomer,
  inviteCustomer,
  unlinkCustomer,
} from './api';
import { CustomerForm } from './CustomerForm';
import { openMerge } from './MergeForm';
import { customerTexts } from './texts';

export function CustomerMenu({ module, customer }: { module: string; customer: Customer }) {
  const t = useTexts(customerTexts);
  const { hasDuty } = usePermissions();
  const { id, name, phone, email, has_account, is_confirmed } = customer;
  const canEdit = hasDuty('customers_update', module);

  const confirm = () =>
    confirmAction({
      title: t('confirm'),
      message: t(has_account ? 'confirmAccount' : 'confirmGuest', {
        name,
        contact: [phone && formatPhone(phone), email].filter(Boolean).join(' · '),
      }),
      action: () => confirmCustomer(customer),
      done: t('confirmed'),
    });
  const merge = () => openMerge({ module, kept: customer });
  const invite = () =>
    confirmAction({
      title: t('invite'),
      message: t('inviteWarning', { email: email ?? '' }),
      action: () => inviteCustomer(id),
      done: t('invited'),
    });
  const unlink = () =>
    confirmAction({
      title: t('unlink'),
      message: t('unlinkWarning', { name }),
      action: () => unlinkCustomer(id),
      done: t('unlinked'),
    });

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
          deleteAction(name, () => deleteCustomer(id), t('deleteWarning', { name })),
      ]}
    />
  );
}
