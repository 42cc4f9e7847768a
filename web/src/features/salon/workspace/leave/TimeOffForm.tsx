import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { DayInput } from '@/shared/dates/DayInput';
import { dayField } from '@/shared/dates/day-field';
import { addDays, instantAt, today } from '@/shared/dates/days';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { quarterHours } from '@/shared/hours/PeriodInput';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { useSalon } from '../use-salon';
import { askForTimeOff, changeTimeOff, type TimeOff } from './api';
import { readSpan } from './span';
import { leaveTexts } from './texts';

const schema = z.object({
  staff_id: z.string(),
  from: dayField,
  fromTime: z.string(),
  to: dayField,
  toTime: z.string(),
  reason: field.optional(field.line(300)),
});

export function TimeOffForm({ leave }: { leave?: TimeOff }) {
  const t = useTexts(leaveTexts);
  const { id: business_id, zone, me, staff, may } = useSalon();
  const tomorrow = addDays(today(zone), 1);
  const form = useZodForm({
    schema,
    initialValues: {
      staff_id: leave?.staff_id ?? me?.id ?? staff[0]?.id ?? '',
      reason: leave?.reason ?? '',
      ...(leave
        ? readSpan(leave, zone)
        : { from: tomorrow, fromTime: '00:00', to: tomorrow, toTime: '24:00' }),
    },
    async submit({ staff_id, from, fromTime, to, toTime, reason }) {
      const ends_at =
        toTime === '24:00' ? instantAt(addDays(to, 1), '00:00', zone) : instantAt(to, toTime, zone);
      const span = { starts_at: instantAt(from, fromTime, zone), ends_at, reason };
      await (leave
        ? changeTimeOff(leave.id, span)
        : askForTimeOff({ business_id, staff_id, ...span }));
    },
    onSuccess: () => finishDialog(t('asked')),
  });
  return (
    <Form form={form} submitLabel={leave ? undefined : t('ask')} onCancel={closeDialog}>
      {!leave && may('time_off.request', 'all') && (
        <NativeSelect
          label={t('person')}
          data={staff.map(({ id, name }) => ({ value: id, label: name }))}
          {...form.getInputProps('staff_id')}
        />
      )}
      <SimpleGrid cols={2}>
        <DayInput
          label={t('from')}
          {...form.getInputProps('from')}
          onChange={(from) =>
            form.setValues({
              from,
              to: from && from > (form.values.to ?? '') ? from : form.values.to,
            })
          }
        />
        <NativeSelect
          label={t('fromTime')}
          data={quarterHours}
          {...form.getInputProps('fromTime')}
        />
        <DayInput label={t('to')} {...form.getInputProps('to')} />
        <NativeSelect
          label={t('toTime')}
          data={[...quarterHours.slice(1), '24:00']}
          {...form.getInputProps('toTime')}
        />
      </SimpleGrid>
      <TextInput
        label={t('reason')}
        description={t('reasonHint')}
        {...form.getInputProps('reason')}
      />
    </Form>
  );
}
