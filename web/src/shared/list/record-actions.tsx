import { Button } from '@mantine/core';
import { IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { type Confirmation, confirmAction, openDialog } from '../ui/dialogs';
import type { RowAction } from './RowMenu';

// The three things that every plain list offers.

const { t } = defineTexts({
  edit: { vi: 'Sửa', en: 'Edit' },
  delete: { vi: 'Xoá hẳn', en: 'Delete for good' },
  deleteWarning: {
    vi: '“{{name}}” sẽ bị xoá hẳn và không lấy lại được.',
    en: '“{{name}}” will be deleted, and cannot be brought back.',
  },
  deleted: { vi: 'Đã xoá', en: 'Deleted' },
});

export function AddButton({ label, form }: { label: string; form: ReactNode }) {
  return (
    <Button
      leftSection={<IconPlus size={18} />}
      aria-haspopup="dialog"
      onClick={() => openDialog(label, form, 'lg')}
    >
      {label}
    </Button>
  );
}

export const editAction = (name: string, form: ReactNode): RowAction => ({
  label: t('edit'),
  icon: IconPencil,
  onClick: () => openDialog(name, form, 'lg'),
});

export const deleteAction = (
  name: string,
  action: () => Promise<unknown>,
  message?: string,
  affects?: Confirmation['affects'],
): RowAction => ({
  label: t('delete'),
  icon: IconTrash,
  destructive: true,
  onClick: () =>
    confirmAction({
      title: t('delete'),
      message: message ?? t('deleteWarning', { name }),
      destructive: true,
      affects,
      action,
      done: t('deleted'),
    }),
});
