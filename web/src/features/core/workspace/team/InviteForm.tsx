import { Alert } from '@mantine/core';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { useTeamModules } from '../../rights/catalogue';
import { rightTexts } from '../../rights/texts';
import { useBranches } from '../branches/api';
import { useRoles } from '../roles/api';
import { RolesInput } from '../roles/RolesInput';
import { inviteMember } from './api';
import { teamTexts } from './texts';

const schema = z.object({
  email: field.email,
  role_ids: z.array(z.string()).check(z.minLength(1, { error: () => teamTexts.t('chooseRole') })),
  branch_id: z.nullable(z.string()),
});

export function InviteForm({ onSent }: { onSent: () => void }) {
  const t = useTexts(teamTexts);
  const { id, branch_id } = useWorkspace();
  const modules = useTeamModules('team_invite');
  const branches = useBranches();
  const form = useZodForm({
    schema,
    initialValues: { email: '', role_ids: [], branch_id },
    submit: (values) => inviteMember(id, values),
    onSuccess(_, { email }) {
      finishDialog(t('invited', { email }));
      onSent();
    },
  });
  const needsBranch = useRoles().all.some(
    (role) =>
      form.values.role_ids.includes(role.id) && Object.values(role.grants).includes('branch'),
  );
  return (
    <Form form={form} submitLabel={t('send')} onCancel={closeDialog}>
      <EmailInput autoComplete="off" data-autofocus {...form.getInputProps('email')} />
      <RolesInput
        label={rightTexts.t('roles')}
        modules={modules}
        {...form.getInputProps('role_ids')}
      />
      {branches.options.length > 0 && (
        <ChoiceInput
          label={rightTexts.t('branch')}
          placeholder={rightTexts.t('noBranch')}
          data={branches.options}
          allowDeselect
          {...form.getInputProps('branch_id')}
        />
      )}
      {needsBranch && !form.values.branch_id && <Alert color="yellow">{t('needsBranch')}</Alert>}
    </Form>
  );
}
