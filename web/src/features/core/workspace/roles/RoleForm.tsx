import { TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import type { Grants } from '@/shared/access/permissions';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { usePermissionNames } from '../../rights/catalogue';
import { rightTexts } from '../../rights/texts';
import { addRole, editRole, type Role, readRole } from './api';
import { GrantsInput } from './GrantsInput';
import { rolesTexts } from './texts';

const schema = z.object({
  name: field.line(60),
  permissions: z.custom<Grants>().check(
    z.refine((grants) => Object.keys(grants).length > 0, {
      error: () => rolesTexts.t('chooseOne'),
    }),
  ),
});

interface Props {
  module: string;
  /** The role to edit. Without one the form makes a new role, starting from `grants`. */
  role?: Role;
  grants?: Grants;
}

export function RoleForm({ module, role, grants = role?.grants ?? {} }: Props) {
  const t = useTexts(rolesTexts);
  const owner = { business_id: useWorkspace().id, module };
  const { nameOf } = usePermissionNames();
  const describe = (held: Grants) =>
    Object.entries(held)
      .map(([key, scope]) => scope && `${nameOf(key)} (${rightTexts.t(`scope.${scope}`)})`)
      .join('\n');
  const form = useRecordForm({
    schema,
    initialValues: { name: role?.label ?? '', permissions: grants },
    stored:
      role &&
      (async () => {
        const typed = await readRole(role.id);
        return { typed, save: ({ values }) => editRole(owner, role.id, values, typed) };
      }),
    add: (values) => addRole(owner, values),
    views: { permissions: { label: t('permissions'), show: describe } },
    onSuccess: () => finishDialog(role ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={role ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <GrantsInput
        module={module}
        label={t('permissions')}
        {...form.getInputProps('permissions')}
      />
    </Form>
  );
}
