import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import type { Flags } from '../flags';
import { type Admin, inviteAdmin, type Presets, presetsQuery, updateAdmin } from './api';
import { RightsInputs, rightsSchema } from './RightsInputs';
import { adminsTexts } from './texts';

const inviteSchema = z.extend(rightsSchema, { email: field.email });

export function InviteAdmin() {
  const presets = useQuery(presetsQuery);
  return <Loaded query={presets}>{(data) => <InviteForm presets={data} />}</Loaded>;
}

function InviteForm({ presets }: { presets: Presets }) {
  const t = useTexts(adminsTexts);
  const form = useZodForm({
    schema: inviteSchema,
    initialValues: { email: '', role: 'Editor', permissions: presets.Editor },
    submit: inviteAdmin,
    onSuccess: (_result, { email }) => finishDialog(t('invite.done', { email })),
  });
  return (
    <Form form={form} submitLabel={t('invite.send')} onCancel={closeDialog}>
      <EmailInput autoComplete="off" data-autofocus {...form.getInputProps('email')} />
      <RightsInputs presets={presets} value={form.values} onChange={form.setValues} />
    </Form>
  );
}

export function EditAdmin({ admin }: { admin: Admin }) {
  const presets = useQuery(presetsQuery);
  const form = useZodForm({
    schema: rightsSchema,
    initialValues: { role: admin.role, permissions: admin.permissions as Flags },
    submit: (rights) => updateAdmin(admin.id, rights),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <Text c="dimmed">{admin.email}</Text>
      <Loaded query={presets}>
        {(data) => <RightsInputs presets={data} value={form.values} onChange={form.setValues} />}
      </Loaded>
    </Form>
  );
}
