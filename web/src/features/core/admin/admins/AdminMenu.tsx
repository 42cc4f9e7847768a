import { IconLock, IconLockOpen, IconPencil, IconUserMinus } from '@tabler/icons-react';
import { deletionEffects } from '@/shared/deletion/effects';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import { type Admin, removeAdmin, setAdminLocked } from './api';
import { EditAdmin } from './forms';
import { adminsTexts } from './texts';

export function AdminMenu({ admin }: { admin: Admin }) {
  const t = useTexts(adminsTexts);
  const { id, email, is_locked } = admin;
  const toggle = is_locked ? 'unlock' : 'lock';

  const ask = (step: 'lock' | 'unlock' | 'remove', action: () => Promise<unknown>) =>
    confirmAction({
      title: t(step),
      message: t(`${step}.message`, { email }),
      affects: step === 'remove' ? deletionEffects('admin_users', id) : undefined,
      destructive: step !== 'unlock',
      action,
      done: t(`${step}.done`),
    });

  return (
    <RowMenu
      name={email}
      actions={[
        {
          label: t('edit'),
          icon: IconPencil,
          onClick: () => openDialog(t('edit'), <EditAdmin admin={admin} />, 'lg'),
        },
        {
          label: t(toggle),
          icon: is_locked ? IconLockOpen : IconLock,
          onClick: () => ask(toggle, () => setAdminLocked(id, !is_locked)),
        },
        {
          label: t('remove'),
          icon: IconUserMinus,
          destructive: true,
          onClick: () => ask('remove', () => removeAdmin(id)),
        },
      ]}
    />
  );
}
