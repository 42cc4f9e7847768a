import { Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { useNeedsSession } from '@/features/core/support/use-needs-session';
import { useWorkspace } from '@/shared/access/use-permissions';
import { gone } from '@/shared/data/rows';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput, PhoneInput } from '@/shared/form/inputs';
import { fetchFresh } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatPhone } from '@/shared/format/phone';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { addPerson, peopleQuery, replacePerson, type ShownPerson } from './api';
import { peopleTexts } from './texts';

const schema = z.object({
  name: field.line(120),
  title: field.optional(field.line(80)),
  bio: field.optional(field.paragraph(500)),
  phone: field.optional(field.phone),
  email: field.optional(field.email),
});

const typedPerson = (person?: ShownPerson) => ({
  name: person?.name ?? '',
  title: person?.title ?? '',
  bio: person?.bio ?? '',
  phone: formatPhone(person?.contacts?.phone ?? ''),
  email: person?.contacts?.email ?? '',
});

export function PersonForm({ person }: { person?: ShownPerson }) {
  const t = useTexts(peopleTexts);
  const { id } = useWorkspace();
  const hidesContacts = useNeedsSession();
  const form = useRecordForm({
    schema,
    initialValues: typedPerson(person),
    stored:
      person &&
      (async () => {
        const now = (await fetchFresh(peopleQuery(id))).find((one) => one.id === person.id);
        if (!now) throw await gone();
        return { typed: typedPerson(now), save: ({ values }) => replacePerson(now, values) };
      }),
    add: (details) => addPerson(id, details),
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
