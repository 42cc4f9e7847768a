import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { insertOnce, readRow } from '@/shared/data/rows';
import { DayInput } from '@/shared/dates/DayInput';
import { dayField } from '@/shared/dates/day-field';
import { addDays, today } from '@/shared/dates/days';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { quarterHours } from '@/shared/hours/PeriodInput';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { useSalon } from '../use-salon';
import type { TimeOff } from './api';
import { covers, formatSpan, readSpan, writeSpan } from './span';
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
  const typedLeave = (row: TimeOff) => ({
    staff_id: row.staff_id,
    reason: row.reason ?? '',
    ...readSpan(row, zone),
  });
  const columns = (values: z.output<typeof schema>) => ({
    ...writeSpan(values, zone),
    reason: values.reason,
  });
  const form = useRecordForm({
    schema,
    initialValues: leave
      ? typedLeave(leave)
      : {
          staff_id: me?.id ?? staff[0]?.id ?? '',
          reason: '',
          from: tomorrow,
          fromTime: '00:00',
          to: tomorrow,
          toTime: '24:00',
        },
    together: [['from', 'fromTime', 'to', 'toTime']],
    stored: leave && storedRow('salon_time_off', leave.id, typedLeave, { columns }),
    add: (values) =>
      insertOnce('salon_time_off', { business_id, staff_id: values.staff_id, ...columns(values) }),
    async affects(values) {
      const now = leave && (await readRow('salon_time_off', leave.id));
      return now?.status === 'approved' && !covers(now, writeSpan(values, zone))
        ? [t('reopens', { span: formatSpan(now, zone) })]
        : [];
    },
    onSuccess: () => finishDialog(leave ? commonTexts.t('saved') : t('asked')),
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
