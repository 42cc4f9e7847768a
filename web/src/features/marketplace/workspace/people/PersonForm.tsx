import { Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { useNeedsSession } from '@/features/core/support/use-needs-session';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput, PhoneInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatPhone } from '@/shared/format/phone';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { type ShownPerson, savePerson } from './api';
import { peopleTexts } from './texts';

const schema = z.object({
  name: field.line(120),
  title: field.optional(field.line(80)),
  bio: field.optional(field.paragraph(500)),
  phone: field.optional(field.phone),
  email: field.optional(field.email),
});

export function PersonForm({ person }: { person?: ShownPerson }) {
  const t = useTexts(peopleTexts);
  const { id } = useWorkspace();
  const hidesContacts = useNeedsSession();
  const form = useZodForm({
    schema,
    initialValues: {
      name: person?.name ?? '',
      title: person?.title ?? '',
      bio: person?.bio ?? '',
      phone: formatPhone(person?.contacts?.phone ?? ''),
      email: person?.contacts?.email ?? '',
    },
    submit: (details) => savePerson(id, details, person),
    onSuccess: () => finishDialog(person ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={person ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <TextInput label={t('role')} {...form.getInputProps('title')} />
      <Textarea label={t('bio')} autosize minRows={2} {...form.getInputProps('bio')} />
      {!hidesContacts && (
        <>
          <PhoneInput
            description={t('private')}
            autoComplete="off"
            {...form.getInputProps('phone')}
          />
          <EmailInput
            description={t('private')}
            autoComplete="off"
            {...form.getInputProps('email')}
          />
        </>
      )}
    </Form>
  );
}
