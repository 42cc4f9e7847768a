import { SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { DayInput } from '@/shared/dates/DayInput';
import { dayField } from '@/shared/dates/day-field';
import { today } from '@/shared/dates/days';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { useDesk } from '../use-desk';
import { addSavingsType, type SavingsType, setSavingsRate, updateSavingsType } from './api';
import { termTexts } from './texts';

const percent = field.percent(3);
const name = field.optional(field.line(60));
const saved = () => finishDialog(commonTexts.t('saved'));

export function NewTypeForm() {
  const t = useTexts(termTexts);
  const { id: business_id } = useDesk();
  const form = useZodForm({
    schema: z.object({ term_months: field.wholeNumber(1, 120), percent, name }),
    initialValues: { term_months: '', percent: '', name: '' },
    submit: (values) => addSavingsType({ business_id, ...values, name: values.name ?? undefined }),
    onSuccess: saved,
  });
  return (
    <Form form={form} submitLabel={t('add')} onCancel={closeDialog}>
      <SimpleGrid cols={2}>
        <TextInput
          label={t('term')}
          inputMode="numeric"
          data-autofocus
          {...form.getInputProps('term_months')}
        />
        <TextInput
          label={t('percent')}
          inputMode="decimal"
          rightSection="%"
          {...form.getInputProps('percent')}
        />
      </SimpleGrid>
      <TextInput label={t('name')} {...form.getInputProps('name')} />
    </Form>
  );
}

export function TypeNameForm({ type }: { type: SavingsType }) {
  const t = useTexts(termTexts);
  const form = useZodForm({
    schema: z.object({ name }),
    initialValues: { name: type.name ?? '' },
    submit: (values) => updateSavingsType(type.id, values),
    onSuccess: saved,
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
    </Form>
  );
}

export function RateChangeForm({ type }: { type: SavingsType }) {
  const t = useTexts(termTexts);
  const { zone } = useDesk();
  const form = useZodForm({
    schema: z.object({ percent, effective_on: dayField }),
    initialValues: { percent: String(type.percent), effective_on: today(zone) },
    submit: (values) => setSavingsRate({ type_id: type.id, ...values }),
    onSuccess: saved,
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput
        label={t('percent')}
        description={type.term_months > 0 && t('rateHint')}
        inputMode="decimal"
        rightSection="%"
        data-autofocus
        {...form.getInputProps('percent')}
      />
      <DayInput label={t('from')} minDate={today(zone)} {...form.getInputProps('effective_on')} />
    </Form>
  );
}
