import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { fetchFresh } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { saveTimings, type Timings, timingsQuery } from './api';
import { settingTexts } from './texts';

const schema = z.object({
  hold_minutes: field.wholeNumber(1, 120),
  late_minutes: field.wholeNumber(1, 120),
  sitting_minutes: field.wholeNumber(15, 480),
  stale_hours: field.wholeNumber(1, 48),
  max_guest_tables: field.wholeNumber(1, 100),
  max_guest_portions: field.wholeNumber(1, 10_000),
});

const typedTimings = (saved: Timings) => ({
  hold_minutes: String(saved.hold_minutes),
  late_minutes: String(saved.late_minutes),
  sitting_minutes: String(saved.sitting_minutes),
  stale_hours: String(saved.stale_hours),
  max_guest_tables: String(saved.max_guest_tables),
  max_guest_portions: String(saved.max_guest_portions),
});

function TimingsForm({ saved }: { saved: Timings }) {
  const t = useTexts(settingTexts);
  const { id: business_id } = useWorkspace();
  const form = useRecordForm({
    schema,
    initialValues: typedTimings(saved),
    stored: async () => ({
      typed: typedTimings(await fetchFresh(timingsQuery(business_id))),
      save: ({ changes }) => saveTimings(business_id, changes),
    }),
    onSuccess: () => notifyDone(commonTexts.t('saved')),
  });
  return (
    <Form form={form}>
      {z.keyof(schema).options.map((name) => (
        <TextInput
          key={name}
          label={t(name)}
          description={t(`${name}.hint`)}
          inputMode="numeric"
          {...form.getInputProps(name)}
        />
      ))}
    </Form>
  );
}

export default function SettingsPage() {
  const t = useTexts(settingTexts);
  const { id: business_id } = useWorkspace();
  const query = useQuery(timingsQuery(business_id));
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Section maw={560}>
        <Loaded query={query}>{(saved) => <TimingsForm saved={saved} />}</Loaded>
      </Section>
    </>
  );
}
