import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { roleTexts } from '../../roles';
import { type Flags, useFlagNames } from '../flags';
import { type Admin, inviteAdmin, type Presets, presetsQuery } from './api';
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

const typedRights = ({ role, permissions }: Pick<Admin, 'role' | 'permissions'>) => ({
  role,
  permissions: permissions as Flags,
});

export function EditAdmin({ admin }: { admin: Admin }) {
  const presets = useQuery(presetsQuery);
  const t = useTexts(adminsTexts);
  const { data: flags = [] } = useFlagNames();
  const namesOf = (held: Flags) =>
    flags.flatMap(({ flag, name }) => (held[flag] ? name : [])).join('\n');
  const form = useRecordForm({
    schema: rightsSchema,
    initialValues: typedRights(admin),
    stored: storedRow('admin_users', admin.id, typedRights),
    together: [['role', 'permissions']],
    views: {
      role: { label: t('role'), show: (role) => roleTexts.t(role) },
      permissions: { label: t('rights'), show: namesOf },
    },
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
