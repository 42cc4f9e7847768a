import { TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import type { Grants } from '@/shared/access/permissions';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { type Role, saveRole } from './api';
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
  const business_id = useWorkspace().id;
  const form = useZodForm({
    schema,
    initialValues: { name: role?.label ?? '', permissions: grants },
    submit: (values) => saveRole({ ...values, business_id, module, role_id: role?.id }),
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
