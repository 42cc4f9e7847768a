import { SimpleGrid, Stack, Switch, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput, PhoneInput } from '@/shared/form/inputs';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatPhone } from '@/shared/format/phone';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { settingTexts } from './texts';

const onlyRow = { is_only_row: true };
const onSuccess = () => notifyDone(commonTexts.t('saved'));

export default function SettingsPage() {
  const t = useTexts(settingTexts);
  const settings = useQuery({
    queryKey: ['system-settings'],
    queryFn: () =>
      Promise.all([
        unwrap(supabase.from('public_settings').select().single()),
        unwrap(supabase.from('private_settings').select().single()),
      ]),
  });
  return (
    <>
      <PageHeader title={t('title')} />
      <Loaded query={settings}>
        {([open, closed]) => (
          <Stack maw={780}>
            <Section title={t('public')} description={t('publicHint')}>
              <PublicForm settings={open} />
            </Section>
            <Section title={t('private')} description={t('privateHint')}>
              <PrivateForm settings={closed} />
            </Section>
          </Stack>
        )}
      </Loaded>
    </>
  );
}

const typedPublic = (settings: Tables<'public_settings'>) => ({
  support_email: settings.support_email ?? '',
  support_phone: formatPhone(settings.support_phone ?? ''),
  accepts_registrations: settings.accepts_registrations,
  accepts_reviews: settings.accepts_reviews,
});

function PublicForm({ settings }: { settings: Tables<'public_settings'> }) {
  const t = useTexts(settingTexts);
  const form = useRecordForm({
    schema: z.object({
      support_email: field.optional(field.email),
      support_phone: field.optional(field.phone),
      accepts_registrations: z.boolean(),
      accepts_reviews: z.boolean(),
    }),
    initialValues: typedPublic(settings),
    stored: storedRow('public_settings', onlyRow, typedPublic),
    onSuccess,
  });
  return (
    <Form form={form}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <EmailInput
          label={t('supportEmail')}
          description={t('inFooter')}
          {...form.getInputProps('support_email')}
        />
        <PhoneInput
          label={t('supportPhone')}
          description={t('inFooter')}
          {...form.getInputProps('support_phone')}
        />
      </SimpleGrid>
      <Switch
        label={t('registrations')}
        {...form.getInputProps('accepts_registrations', { type: 'checkbox' })}
      />
      <Switch
        label={t('reviews')}
        {...form.getInputProps('accepts_reviews', { type: 'checkbox' })}
      />
    </Form>
  );
}

const typedPrivate = (settings: Tables<'private_settings'>) => ({
  trial_days: String(settings.trial_days),
  alert_email: settings.alert_email ?? '',
});

function PrivateForm({ settings }: { settings: Tables<'private_settings'> }) {
  const t = useTexts(settingTexts);
  const form = useRecordForm({
    schema: z.object({
      trial_days: field.wholeNumber(0, 365),
      alert_email: field.optional(field.email),
    }),
    initialValues: typedPrivate(settings),
    stored: storedRow('private_settings', onlyRow, typedPrivate),
    onSuccess,
  });
  return (
    <Form form={form}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label={t('trial')}
          description={t('trialHint')}
          inputMode="numeric"
          {...form.getInputProps('trial_days')}
        />
        <EmailInput
          label={t('alert')}
          description={t('alertHint')}
          {...form.getInputProps('alert_email')}
        />
      </SimpleGrid>
    </Form>
  );
}
