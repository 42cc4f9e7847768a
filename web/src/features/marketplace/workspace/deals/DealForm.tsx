import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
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
import { createDeal, type Deal } from './api';
import { dealTexts } from './texts';

const schema = z
  .object({
    title: field.line(120),
    description: field.optional(field.paragraph(1000)),
    percent_off: field.optional(field.wholePercent(1, 100)),
    starts_on: dayField,
    ends_on: dayField,
  })
  .check(
    z.refine((deal) => deal.ends_on >= deal.starts_on, {
      path: ['ends_on'],
      error: () => dateTexts.t('endsTooEarly'),
    }),
  );

const typedDeal = (time_zone: string, deal?: Deal) => ({
  title: deal?.title ?? '',
  description: deal?.description ?? '',
  percent_off: String(deal?.percent_off ?? ''),
  starts_on: deal?.starts_on ?? today(time_zone),
  ends_on: deal?.ends_on ?? addDays(today(time_zone), 14),
});

export function DealForm({ deal }: { deal?: Deal }) {
  const t = useTexts(dealTexts);
  const { id: business_id, time_zone } = useWorkspace();
  const form = useRecordForm({
    schema,
    initialValues: typedDeal(time_zone, deal),
    stored: deal && storedRow('deals', deal.id, (row) => typedDeal(time_zone, row)),
    add: (values) => createDeal({ business_id, ...values }),
    together: [['starts_on', 'ends_on']],
    onSuccess: () => finishDialog(deal ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={deal ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('title')} />
      <SimpleGrid cols={2}>
        <DayInput label={t('firstDay')} {...form.getInputProps('starts_on')} />
        <DayInput label={t('lastDay')} {...form.getInputProps('ends_on')} />
      </SimpleGrid>
      <TextInput
        label={t('percent')}
        description={t('percentHint')}
        inputMode="numeric"
        rightSection="%"
        {...form.getInputProps('percent_off')}
      />
      <Textarea label={t('terms')} autosize minRows={2} {...form.getInputProps('description')} />
    </Form>
  );
}
