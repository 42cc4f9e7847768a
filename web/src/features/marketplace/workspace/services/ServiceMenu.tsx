import { IconEye, IconEyeOff, IconPencil, IconTrash } from '@tabler/icons-react';
import { deletionEffects } from '@/shared/deletion/effects';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import { useAction } from '@/shared/ui/use-action';
import { deleteService, type Service, updateService } from './api';
import { ServiceForm } from './ServiceForm';
import { serviceTexts } from './texts';

export function ServiceMenu({ service }: { service: Service }) {
  const t = useTexts(serviceTexts);
  const { id, name, is_published } = service;
  const setPublished = useAction(
    (publish: boolean) => updateService(id, { is_published: publish }),
    (publish) => t(publish ? 'publish.done' : 'hide.done', { name }),
  );
  return (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('edit'),
          icon: IconPencil,
          onClick: () => openDialog(t('edit'), <ServiceForm service={service} />),
        },
        {
          label: t(is_published ? 'hide' : 'publish'),
          icon: is_published ? IconEyeOff : IconEye,
          onClick: () => setPublished.mutate(!is_published),
        },
        {
          label: t('delete'),
          icon: IconTrash,
          destructive: true,
          onClick: () =>
            confirmAction({
              title: t('delete'),
              message: t('delete.message', { name }),
              destructive: true,
              affects: deletionEffects('services', id),
              action: () => deleteService(id),
              done: t('delete.done'),
            }),
        },
      ]}
    />
  );
}
