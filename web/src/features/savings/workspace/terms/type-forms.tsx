import { SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { DayInput } from '@/shared/dates/DayInput';
import { dayField } from '@/shared/dates/day-field';
import { addDays, today } from '@/shared/dates/days';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { fetchFresh, storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatDay } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { useDesk } from '../use-desk';
import { addSavingsType, type SavingsType, savingsOfferQuery, setSavingsRate } from './api';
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

const typedName = (type: Pick<SavingsType, 'name'>) => ({ name: type.name ?? '' });

export function TypeNameForm({ type }: { type: SavingsType }) {
  const t = useTexts(termTexts);
  const form = useRecordForm({
    schema: z.object({ name }),
    initialValues: typedName(type),
    stored: storedRow('savings_types', type.id, typedName),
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
  const { id, zone, rateName } = useDesk();
  const form = useZodForm({
    schema: z.object({ percent, effective_on: dayField }),
    initialValues: { percent: String(type.percent), effective_on: today(zone) },
    async affects({ percent, effective_on }) {
      const { types } = await fetchFresh(savingsOfferQuery(id));
      const now = types.find((one) => one.id === type.id) ?? type;
      const replaced = now.coming_rates.find(
        (rate) => rate.effective_on === effective_on && rate.percent !== percent,
      );
      return [
        ...([type.percent, percent].includes(now.percent)
          ? []
          : [t('rateMoved', { rate: rateName(now.percent) })]),
        ...(replaced
          ? [t('replacesRate', { rate: rateName(replaced.percent), day: formatDay(effective_on) })]
          : []),
      ];
    },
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
      <DayInput
        label={t('from')}
        minDate={today(zone)}
        maxDate={addDays(today(zone), 366)}
        {...form.getInputProps('effective_on')}
      />
    </Form>
  );
}
