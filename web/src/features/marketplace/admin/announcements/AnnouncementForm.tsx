import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Constants } from '@/shared/database.types';
import { DayInput } from '@/shared/dates/DayInput';
import { dayField } from '@/shared/dates/day-field';
import { addDays, today } from '@/shared/dates/days';
import { dateTexts } from '@/shared/dates/texts';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { BothLanguages } from '../BothLanguages';
import { type Announcement, createAnnouncement } from './api';
import { announcementTexts } from './texts';

const audiences = Constants.public.Enums.audience;

const schema = z
  .object({
    title_vi: field.line(120),
    title_en: field.line(120),
    body_vi: field.optional(field.paragraph(1000)),
    body_en: field.optional(field.paragraph(1000)),
    audience: z.enum(audiences),
    starts_on: dayField,
    ends_on: dayField,
  })
  .check(
    z.refine(({ starts_on, ends_on }) => ends_on >= starts_on, {
      path: ['ends_on'],
      error: () => dateTexts.t('endsTooEarly'),
    }),
  );

const typedAnnouncement = (existing?: Announcement) => ({
  title_vi: existing?.title_vi ?? '',
  title_en: existing?.title_en ?? '',
  body_vi: existing?.body_vi ?? '',
  body_en: existing?.body_en ?? '',
  audience: existing?.audience ?? 'everyone',
  starts_on: existing?.starts_on ?? today(),
  ends_on: existing?.ends_on ?? addDays(today(), 7),
});

export function AnnouncementForm({ existing }: { existing?: Announcement }) {
  const t = useTexts(announcementTexts);
  const form = useRecordForm({
    schema,
    initialValues: typedAnnouncement(existing),
    stored: existing && storedRow('announcements', existing.id, typedAnnouncement),
    add: createAnnouncement,
    together: [['starts_on', 'ends_on']],
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <BothLanguages
        form={form}
        name="title"
        label={t('heading')}
        input={(props) => <TextInput {...props} />}
      />
      <BothLanguages
        form={form}
        name="body"
        label={t('body')}
        input={(props) => <Textarea autosize minRows={3} {...props} />}
      />
      <SimpleGrid cols={2}>
        <DayInput label={dateTexts.t('from')} {...form.getInputProps('starts_on')} />
        <DayInput label={dateTexts.t('to')} {...form.getInputProps('ends_on')} />
      </SimpleGrid>
      <NativeSelect
        label={t('audience')}
        data={audiences.map((value) => ({ value, label: t(value) }))}
        {...form.getInputProps('audience')}
      />
    </Form>
  );
}
