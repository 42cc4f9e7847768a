import { NativeSelect, SimpleGrid, Switch, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form, type NextStep } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import type { SalonRules } from './api';
import { ruleTexts } from './texts';

const switches = [
  'allows_guests',
  'needs_confirmation',
  'leaves_anyone_unassigned',
  'is_paused',
] as const;

const schema = z.object({
  allows_guests: z.boolean(),
  needs_confirmation: z.boolean(),
  leaves_anyone_unassigned: z.boolean(),
  is_paused: z.boolean(),
  step_minutes: field.wholeNumber(5, 60),
  lead_minutes: field.wholeNumber(0, 10080),
  horizon_days: field.wholeNumber(1, 365),
  cutoff_hours: field.wholeNumber(0, 168),
  reminder_hours: field.wholeNumber(0, 168),
  deposit_percent: field.wholePercent(0, 100),
  hold_minutes: field.wholeNumber(10, 1440),
  max_open_visits: field.wholeNumber(1, 1000),
  max_open_hours: field.wholeNumber(1, 10_000),
});

const typedRules = (rules: SalonRules) => ({
  allows_guests: rules.allows_guests,
  needs_confirmation: rules.needs_confirmation,
  leaves_anyone_unassigned: rules.leaves_anyone_unassigned,
  is_paused: rules.is_paused,
  step_minutes: String(rules.step_minutes),
  lead_minutes: String(rules.lead_minutes),
  horizon_days: String(rules.horizon_days),
  cutoff_hours: String(rules.cutoff_hours),
  reminder_hours: String(rules.reminder_hours),
  deposit_percent: String(rules.deposit_percent),
  hold_minutes: String(rules.hold_minutes),
  max_open_visits: String(rules.max_open_visits),
  max_open_hours: String(rules.max_open_hours),
});

export function RulesForm({ rules, next }: { rules: SalonRules; next?: NextStep }) {
  const t = useTexts(ruleTexts);
  const form = useRecordForm({
    schema,
    initialValues: typedRules(rules),
    stored: storedRow('salon_settings', { business_id: rules.business_id }, typedRules),
    onSuccess() {
      notifyDone(commonTexts.t('saved'));
      next?.go();
    },
  });
  const number = (name: keyof typeof schema.shape, description?: string) => (
    <TextInput
      label={t(name)}
      description={description}
      inputMode="numeric"
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      {...form.getInputProps(name)}
    />
  );
  return (
    <Form form={form} submitLabel={next?.label}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <NativeSelect
          label={t('step_minutes')}
          data={['5', '10', '15', '20', '30', '60']}
          {...form.getInputProps('step_minutes')}
        />
        {number('lead_minutes')}
        {number('horizon_days')}
        {number('cutoff_hours')}
        {number('deposit_percent', t('depositHint'))}
        {number('hold_minutes', t('holdHint'))}
        {number('max_open_visits', t('openVisitsHint'))}
        {number('max_open_hours', t('openHoursHint'))}
        {number('reminder_hours')}
      </SimpleGrid>
      {switches.map((name) => (
        <Switch key={name} label={t(name)} {...form.getInputProps(name, { type: 'checkbox' })} />
      ))}
    </Form>
  );
}
