import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import type { Tables } from '@/shared/database.types';
import { DayInput } from '@/shared/dates/DayInput';
import { dayField } from '@/shared/dates/day-field';
import { dayOf, instantAt } from '@/shared/dates/days';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { PhoneInput } from '@/shared/form/inputs';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatPhone } from '@/shared/format/phone';
import { formatDateTime, formatTime } from '@/shared/format/time';
import { quarterHours } from '@/shared/hours/PeriodInput';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { appointmentTexts } from '../../appointments/texts';
import { type Appointment, createAppointment, serviceOptionsQuery } from './api';
import { diaryTexts } from './texts';

const schema = z.object({
  customer_name: field.line(120),
  customer_phone: field.phone,
  service_id: field.optional(z.string()),
  day: dayField,
  time: z.string().check(z.regex(/^\d\d:\d\d$/, { error: () => diaryTexts.t('badTime') })),
  note: field.optional(field.paragraph(500)),
});

const typedAppointment = (timeZone: string, old?: Tables<'appointments'>) => ({
  customer_name: old?.customer_name ?? '',
  customer_phone: formatPhone(old?.customer_phone ?? ''),
  service_id: old?.service_id ?? '',
  day: dayOf(old?.starts_at ?? new Date(), timeZone),
  time: old ? formatTime(old.starts_at, timeZone) : '',
  note: old?.note ?? '',
});

export function AppointmentForm({ appointment: old }: { appointment?: Appointment }) {
  const t = useTexts(diaryTexts);
  const shared = useTexts(appointmentTexts);
  const { id: business_id, time_zone } = useWorkspace();
  const { data: services = [] } = useQuery(serviceOptionsQuery(business_id));
  const columns = ({ day, time, ...details }: z.output<typeof schema>) => ({
    ...details,
    starts_at: instantAt(day, time, time_zone),
  });
  const initialValues = typedAppointment(time_zone, old);
  const form = useRecordForm({
    schema,
    initialValues,
    stored:
      old &&
      storedRow('appointments', old.id, (row) => typedAppointment(time_zone, row), { columns }),
    add: (values) => createAppointment({ business_id, status: 'confirmed', ...columns(values) }),
    together: [['day', 'time']],
    async affects(values, before) {
      const { starts_at } = columns(values);
      const isMoved = before && columns(before).starts_at !== starts_at;
      if (!isMoved || new Date(starts_at) > new Date()) return [];
      return [
        t(old?.user_id ? 'toPast.mailed' : 'toPast', {
          time: formatDateTime(starts_at, time_zone),
        }),
      ];
    },
    onSuccess: () => finishDialog(old ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={old ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('customer')} data-autofocus {...form.getInputProps('customer_name')} />
      <PhoneInput autoComplete="off" {...form.getInputProps('customer_phone')} />
      <NativeSelect
        label={shared('service')}
        data={[{ value: '', label: shared('anyService') }, ...services]}
        {...form.getInputProps('service_id')}
      />
      <SimpleGrid cols={2}>
        <DayInput label={shared('day')} {...form.getInputProps('day')} />
        <NativeSelect
          label={shared('time')}
          data={[...new Set([...quarterHours, initialValues.time, form.values.time])].sort()}
          {...form.getInputProps('time')}
        />
      </SimpleGrid>
      <Textarea
        label={shared('note')}
        description={t('noteHint')}
        autosize
        minRows={2}
        {...form.getInputProps('note')}
      />
    </Form>
  );
}
